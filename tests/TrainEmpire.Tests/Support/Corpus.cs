using System.Globalization;
using TrainEmpire.Core.Analysis;
using TrainEmpire.Core.Model;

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

    /// <summary>A scenario in the contest's format.</summary>
    public static string TextOf(Scenario scenario)
    {
        var stations = scenario.Stations;
        string[] lines =
        [
            $"{stations.Count},{scenario.Routes.Count},{scenario.Fuel}",
            .. stations.Select(
                station => FormattableString.Invariant(
                    $"{station.Name} {station.X},{station.Y} {stations[station.Destination].Name} {station.Value}")),
            .. scenario.Routes.Select(
                route => string.Join(
                    ' ',
                    [stations[route.Start].Name, .. route.Connections.Select(link => $"{stations[link.From].Name}-{stations[link.To].Name}")])),
        ];
        return string.Join('\n', lines) + "\n";
    }
}
