using TrainEmpire.Core.Analysis;
using TrainEmpire.Core.Diagnostics;

namespace TrainEmpire.Tests.Support;

/// <summary>What holds for any text at all.</summary>
internal static class ReaderInvariants
{
    public static void AssertFor(string text)
    {
        var file = TrainsReader.Read("Test", text);
        string[] lines = text.Replace("\r\n", "\n").Split('\r', '\n');
        foreach (var problem in file.Problems)
        {
            foreach (var place in new[] { problem.Place, problem.Earlier ?? problem.Place })
            {
                Assert.Equal(text.AsSpan(place.Start, place.Length), lines[place.Line - 1].AsSpan(place.Column - 1, place.Length));
            }

            Assert.Equal(Wording.Printable(problem.Message), problem.Message);
            Assert.All(problem.Fix?.Edits.AsEnumerable() ?? [], edit => Assert.InRange(edit.End, edit.Start, text.Length));
        }

        Assert.True(file.HasErrors || file.Scenarios.All(entry => entry.Scenario is not null), "A scenario is dropped without an error.");
        foreach (var scenario in file.Scenarios.Select(entry => entry.Scenario).Where(scenario => scenario is not null))
        {
            Assert.Equal(scenario, Assert.Single(Corpus.ScenariosIn(Corpus.TextOf(scenario))));
        }
    }
}
