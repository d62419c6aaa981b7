using Microsoft.CodeAnalysis.Diagnostics;
using TrainEmpire.Diagnostics;

namespace TrainEmpire.Generators.Inputs;

/// <summary>The project's properties. Where one makes no sense there is an error, and the default stands in.</summary>
internal sealed record ProjectSettings(
    ValueList<string> Namespace,
    string ClassName,
    bool IsPublic,
    bool AllowsAlias,
    bool HasFiles,
    ClassMembers Members,
    ValueList<Problem> Problems)
{
    public const string FoldersProperty = "TrainEmpireUseFolders";

    public static ProjectSettings From(AnalyzerConfigOptions options, IEnumerable<TrainsItem> items)
    {
        var space = Setting.Property(options, "TrainEmpireNamespace");
        var className = Setting.Property(options, "TrainEmpireClassName");
        var access = Setting.Property(options, "TrainEmpireAccessibility");
        var proof = Setting.Property(options, SearchSettings.ProofProperty);
        var maps = Setting.Property(options, "TrainEmpireEmitMaps");
        var alias = Setting.Property(options, "TrainEmpireGlobalAlias");
        var members = new ClassMembers(
            HasBounds: proof.AsFlag is false || items.Any(item => !item.Search.RequiresProof),
            HasMaps: maps.AsFlag is true);

        bool isNamespace = Identifiers.PartsOf(space.Value).All(Identifiers.IsValid);
        bool isClassName = Identifiers.IsPlain(className.Value) && !members.Names.Contains(className.Value);
        Problem?[] problems =
        [
            space.Require(isNamespace, "a C# namespace, such as 'Game.Levels'"),
            className.Require(isClassName, $"a C# name that is no keyword and none of {string.Join(", ", members.Names)}"),
            access.Require(access.Is("internal") || access.Is("public"), "'internal' or 'public'"),
            proof.RequireFlag(),
            maps.RequireFlag(),
            alias.RequireFlag(),
            Setting.Property(options, FoldersProperty).RequireFlag(),
            Setting.Property(options, ProjectLock.LockedModeProperty).RequireFlag(),
            Setting.Property(options, "EnableDefaultTrainsItems").RequireFlag(),
            Setting.Property(options, SearchSettings.LimitProperty).RequireSteps(),
        ];

        string? dotted = isNamespace ? space.Value : Setting.Property(options, "RootNamespace").Value;
        return new ProjectSettings(
            Identifiers.PartsOf(dotted).Where(part => part.Length > 0).Select(Identifiers.Mend).ToValueList(),
            (isClassName ? className.Value : null) ?? "Scenarios",
            access.Is("public"),
            AllowsAlias: alias.AsFlag is not false,
            HasFiles: items.Any(),
            members,
            problems.OfType<Problem>().ToValueList());
    }
}
