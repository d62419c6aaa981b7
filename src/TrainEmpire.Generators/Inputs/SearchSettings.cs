using Microsoft.CodeAnalysis.Diagnostics;

namespace TrainEmpire.Generators.Inputs;

/// <summary>How far a file's scenarios are searched, and whether their scores must be proven by then.</summary>
/// <param name="Remedy">How the message for an unproven scenario goes on after "raise": it names the settings that help.</param>
internal sealed record SearchSettings(long Limit, bool RequiresProof, string Remedy)
{
    public const string LimitProperty = "TrainEmpireSearchLimit";
    public const string ProofProperty = "TrainEmpireRequireProof";

    private const string SearchOnce = "pay for a longer search once with 'train-empire lock --search-limit N'";

    /// <summary>An item's metadata overrides the property. Where it does, the remedy names only the metadata.</summary>
    public static SearchSettings From(Setting ownLimit, Setting ownProof, AnalyzerConfigOptions project)
    {
        bool requiresProof = ownProof.AsFlag ?? Setting.Property(project, ProofProperty).AsFlag ?? true;
        string limit = Where(ownLimit, LimitProperty);
        return new SearchSettings(
            ownLimit.AsSteps ?? Setting.Property(project, LimitProperty).AsSteps ?? Solver.DefaultSearchLimit,
            requiresProof,
            requiresProof ? $"{limit}, or {SearchOnce}; to accept the best found, set {Where(ownProof, ProofProperty)} to false" : limit);
    }

    private static string Where(Setting own, string property) =>
        own.Value is null ? $"the property {property} (or {own.Name} on the file's item)" : $"{own.Name} on the file's item";
}
