using Microsoft.CodeAnalysis.Diagnostics;
using TrainEmpire.Core;
using TrainEmpire.Core.Diagnostics;

namespace TrainEmpire.Generators.Inputs;

/// <summary>The project's properties. Where one makes no sense there is an error, and the default stands in.</summary>
internal sealed record ProjectSettings(ValueList<string> Namespace, string ClassName, bool IsPublic, ValueList<Problem> Problems)
{
    public const string SearchLimitProperty = "TrainEmpireSearchLimit";

    /// <summary>The members of the class, none of which may have the class's name.</summary>
    private static readonly string[] Members = ["Score", "Plan", "All", "Move", "Result", "Stored"];

    public static ProjectSettings From(AnalyzerConfigOptions options)
    {
        var space = Setting.Property(options, "TrainEmpireNamespace");
        var className = Setting.Property(options, "TrainEmpireClassName");
        var access = Setting.Property(options, "TrainEmpireAccessibility");
        var defaultItems = Setting.Property(options, "EnableDefaultTrainsItems");

        bool isNamespace = Identifiers.PartsOf(space.Value).All(Identifiers.IsValid);
        bool isClassName = Identifiers.IsPlain(className.Value) && !Members.Contains(className.Value);
        Problem?[] problems =
        [
            space.Require(isNamespace, "a C# namespace, such as 'Game.Levels'"),
            className.Require(isClassName, $"a C# name that is no keyword and none of {string.Join(", ", Members)}"),
            access.Require(access.Is("internal") || access.Is("public"), "'internal' or 'public'"),
            defaultItems.Require(defaultItems.Is("true") || defaultItems.Is("false"), "'true' or 'false'"),
            Setting.Property(options, SearchLimitProperty).RequireSteps(),
        ];

        string? dotted = isNamespace ? space.Value : Setting.Property(options, "RootNamespace").Value;
        return new ProjectSettings(
            Identifiers.PartsOf(dotted).Where(part => part.Length > 0).Select(Identifiers.Mend).ToValueList(),
            (isClassName ? className.Value : null) ?? "Scenarios",
            access.Is("public"),
            problems.OfType<Problem>().ToValueList());
    }
}
