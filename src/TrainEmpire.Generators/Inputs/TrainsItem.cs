using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;

namespace TrainEmpire.Generators.Inputs;

/// <summary>A .trains file as the project lists it, not yet read.</summary>
/// <param name="Name">The file's C# name.</param>
/// <param name="IsInEditor">Whether an editor runs the analyzer on it, and would show an error twice if the generator gave it too.</param>
internal sealed record TrainsItem(AdditionalText Text, string Name, SearchSettings Search, bool IsInEditor, ValueList<Problem> Problems)
{
    public string Path => Text.Path;

    /// <summary>Without its folder, which differs from machine to machine.</summary>
    public string FileName => CSharpName.WithoutFolder(Path);

    public static bool IsOurs(AdditionalText text) => CSharpName.IsTrainsPath(text.Path);

    public static TrainsItem From(AdditionalText text, AnalyzerConfigOptionsProvider options)
    {
        var name = Setting.Metadata(options.GetOptions(text), "Name");
        var limit = Setting.Metadata(options.GetOptions(text), "SearchLimit");
        var proof = Setting.Metadata(options.GetOptions(text), "RequireProof");

        // Each plan's property reserves its name with get_ or set_ in front.
        bool isName = Identifiers.IsPlain(name.Value) && name.Value?.Split('_')[0] is not ("get" or "set");
        Problem?[] problems =
        [
            name.Require(isName, "a C# name that is no keyword or accessor, such as 'NorthDepot'"),
            limit.RequireSteps(),
            proof.RequireFlag(),
        ];
        return new TrainsItem(
            text,
            isName && name.Value is { } given ? CSharpName.InScoreAndPlan(given) : CSharpName.OfFile(text.Path),
            SearchSettings.From(limit, proof, options.GlobalOptions),
            Setting.Property(options.GlobalOptions, "TrainEmpireInEditor").AsFlag is true,
            problems.OfType<Problem>().ToValueList());
    }
}
