using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Reading;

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
            Assert.True(
                problem.Fix is null
                || (problem.Fix.Start >= 0 && problem.Fix.Length >= 0 && problem.Fix.Start + problem.Fix.Length <= text.Length));
        }

        Assert.True(file.HasErrors || file.Scenarios.All(entry => entry.Scenario is not null), "A scenario is dropped without an error.");
        foreach (var scenario in file.Scenarios.Select(entry => entry.Scenario).Where(scenario => scenario is not null))
        {
            Assert.Equal(scenario, Assert.Single(Corpus.ScenariosIn(Corpus.TextOf(scenario))));
        }
    }
}
