using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;

namespace TrainEmpire.Generators.Inputs;

/// <summary>A .trains file as the project lists it, not yet read.</summary>
/// <param name="IsInEditor">Whether an editor runs the analyzer on it, and would show an error twice if the generator gave it too.</param>
internal sealed record TrainsItem(AdditionalText Text, LogicalPath LogicalPath, SearchSettings Search, bool IsInEditor, ValueList<Problem> Problems)
{
    public string Path => Text.Path;

    /// <summary>The file's own C# name.</summary>
    public string Name => LogicalPath.Name;

    public static bool IsOurs(AdditionalText text) => CSharpName.IsTrainsPath(text.Path);

    public static bool IsEditor(AnalyzerConfigOptions project) => Setting.Property(project, "TrainEmpireInEditor").AsFlag is true;

    public static TrainsItem From(AdditionalText text, AnalyzerConfigOptionsProvider options)
    {
        var name = Setting.Metadata(options.GetOptions(text), "Name");
        var limit = Setting.Metadata(options.GetOptions(text), "SearchLimit");
        var proof = Setting.Metadata(options.GetOptions(text), "RequireProof");
        var link = Setting.Metadata(options.GetOptions(text), "Link");
        string[]? folders = Setting.Property(options.GlobalOptions, ProjectSettings.FoldersProperty).AsFlag is true
            ? LogicalPath.FoldersOf(text.Path, link.Value, Setting.Property(options.GlobalOptions, "ProjectDir").Value)
            : null;

        // C# reserves get_X and set_X for the accessors of the property Plan.X.
        bool isName = Identifiers.IsPlain(name.Value) && name.Value?.Split('_')[0] is not ("get" or "set");
        Problem?[] problems =
        [
            name.Require(isName, "a C# name that is no keyword or accessor, such as 'NorthDepot'"),
            limit.RequireSteps(),
            proof.RequireFlag(),
        ];
        return new TrainsItem(
            text,
            LogicalPath.Of(folders, CSharpName.WithoutFolder(text.Path), isName ? name.Value : null),
            SearchSettings.From(limit, proof, options.GlobalOptions),
            IsEditor(options.GlobalOptions),
            problems.OfType<Problem>().ToValueList());
    }
}
