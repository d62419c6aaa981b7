using System.Text.RegularExpressions;
using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;
using TrainEmpire.Text;

namespace TrainEmpire.Tests.Support;

/// <summary>What holds for any text at all.</summary>
internal static class ReaderInvariants
{
    public static void AssertFor(string text)
    {
        var (tree, file) = TrainsReader.Open("Test", text);
        Assert.Equal(text, tree.ToString());

        string[] lines = text.Replace("\r\n", "\n").Split('\r', '\n');
        foreach (var problem in file.Problems)
        {
            foreach (var span in new[] { problem.Span, problem.Earlier ?? problem.Span })
            {
                Assert.Equal(text.AsSpan(span.Start, span.Length), lines[span.Line - 1].AsSpan(span.Column - 1, span.Length));
            }

            Assert.Equal(Wording.Printable(problem.Message), problem.Message);
            AssertFixRemoves(problem, text, file);
        }

        Assert.True(file.HasErrors || file.Scenarios.All(entry => entry.Scenario is not null), "A scenario is dropped without an error.");
        Assert.All(file.Scenarios, entry => Assert.NotEqual(entry.Scenario is null, entry.Error is null));
        foreach (var scenario in file.Scenarios.Select(entry => entry.Scenario).Where(scenario => scenario is not null))
        {
            Assert.Equal(scenario, Assert.Single(Corpus.ScenariosIn(scenario.ToString())));
        }
    }

    /// <summary>The same fault may stand twice in a row, so there must be fewer like it, or none where it was.</summary>
    private static void AssertFixRemoves(Problem problem, string text, TrainsFile file)
    {
        if (problem.Fix is { Edits: var edits })
        {
            string fixedText = Edit.Apply(text, edits);
            int start = problem.Span.Start + edits.Where(edit => edit.End <= problem.Span.Start).Sum(edit => edit.NewText.Length - edit.Length);
            Problem[] like = Like(TrainsReader.Read("Test", fixedText));

            Assert.True(
                like.Length < Like(file).Length || like.All(other => other.Span.Start != start),
                $"The fix of \"{problem.Message}\" leaves:\n{fixedText}");
        }

        Problem[] Like(TrainsFile any) => [.. any.Problems.Where(other => Summary(other) == Summary(problem))];

        static string Summary(Problem any) => Regex.Replace(any.Message.Split(';')[0], @"\d+", "");
    }
}
