using TrainEmpire.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Semantics;

/// <summary>A tree and what the binder made of it. Error recovery has not run yet, so one typo may still show as several errors.</summary>
/// <param name="Errors">How many errors there are, including those past the most that are listed.</param>
/// <param name="InvalidScenarios">The scenarios with an error.</param>
/// <param name="IsRefused">Whether the file is past a limit, and so was not bound.</param>
internal sealed record Binding(
    SyntaxTree Tree, TrainsFile File, int Errors, IReadOnlyList<ScenarioSyntax> InvalidScenarios, bool IsRefused = false)
{
    /// <param name="scenariosElsewhere">How many more scenarios there are, if the tree is of part of a file.</param>
    public static Binding Of(string name, SyntaxTree tree, ScenarioCache? cache, CancellationToken cancellation, int scenariosElsewhere = 0)
    {
        var excess = tree.Scenarios.ElementAtOrDefault(Limits.Scenarios)?.First.Span;
        if (excess is null && tree.Preamble.Count + tree.Scenarios.Sum(scenario => scenario.Lines.Count) <= Lexer.MaxLines)
        {
            return new Binder(name, tree, cache, cancellation).Bind(scenariosElsewhere);
        }

        string most = Wording.Count(Limits.Scenarios, "scenario");
        string largest = $"{most} with {Limits.Stations} stations and {Limits.Routes} routes each";
        string message = excess is null ? $"has more lines than the limit of {largest} allows" : $"is past the limit of {most}; split it";
        var refusal = new Problem(Rule.LimitPassed, excess ?? SourceSpan.StartOfFile, $"the file {message}");
        return new Binding(tree, TrainsFile.Refused(name, refusal), 1, tree.Scenarios, IsRefused: true);
    }
}
