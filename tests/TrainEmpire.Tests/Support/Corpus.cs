using System.Globalization;
using TrainEmpire.Analysis;

namespace TrainEmpire.Tests.Support;

internal static class Corpus
{
    public static Scenario[] Scenarios(string set) => ScenariosIn(File.ReadAllText(Repository.Corpus($"{set}.trains")));

    /// <summary>Null stands for a score that is not known.</summary>
    public static int?[] Scores(string set) =>
        [.. File.ReadLines(Repository.Corpus($"{set}.scores")).Select(line => line == "?" ? (int?)null : int.Parse(line, CultureInfo.InvariantCulture))];

    public static Scenario[] ScenariosIn(string text)
    {
        var file = TrainsReader.Read("Test", text);
        return file.HasErrors
            ? throw new FormatException(file.Problems.First(problem => problem.IsError).Message)
            : [.. file.Scenarios.Select(entry => entry.Scenario)];
    }
}
