using System.Text;
using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;
using TrainEmpire.Syntax;

namespace TrainEmpire.Analysis;

/// <summary>Turns scenarios into text and back, for the library's users.</summary>
internal static class ScenarioText
{
    private const string FileName = "Text";

    /// <summary>The scenarios of a text with their names and descriptions, or null if it has an error.</summary>
    public static ValueList<Scenario>? Read(string text, out IEnumerable<Problem> errors)
    {
        var file = TrainsReader.Read(FileName, text);
        errors = file.Errors;
        return file.HasErrors ? null : file.Scenarios.Select(Described).ToValueList();
    }

    public static FormatException Unreadable(IEnumerable<Problem> errors) => new("The text is not a valid .trains file:" + string.Concat(
        errors.Select(error =>
            FormattableString.Invariant($"\n({error.Span.Line},{error.Span.Column}): error {error.Rule.Id}: {error.Message}"))));

    public static string Write(IReadOnlyList<Station> stations, IReadOnlyList<Route> routes, int fuel, string name, string description)
    {
        var text = new StringBuilder();
        foreach (string line in description.Length == 0 ? [] : description.Split(["\r\n", "\r", "\n"], StringSplitOptions.None))
        {
            text.Append(DescriptionComments.Marker).Append(line.Length == 0 ? "" : " ").Append(line).Append('\n');
        }

        text.Append(name.Length == 0 ? "" : $"[{name}]\n").Append(FormattableString.Invariant($"{stations.Count},{routes.Count},{fuel}\n"));
        foreach (object line in stations.Concat<object>(routes))
        {
            text.Append(line).Append('\n');
        }

        return text.ToString();
    }

    /// <summary>
    /// Checks a scenario's parts by writing them and reading them back. So the reader stays the one list of rules, and whatever
    /// passes can be written as text.
    /// </summary>
    /// <exception cref="ArgumentException">The parts make no valid scenario.</exception>
    public static Scenario Check(IEnumerable<Station> stations, IEnumerable<Route> routes, int fuel, string name, string description)
    {
        Station[] stationList = ListOf(stations, nameof(stations));
        Route[] routeList = ListOf(routes, nameof(routes));
        CheckNames(stationList.SelectMany(station => new[] { station.Name, station.Destination }), nameof(stations));
        CheckNames(
            routeList.SelectMany(route => route.Connections.SelectMany(link => new[] { link.From, link.To }).Append(route.Start)),
            nameof(routes));
        CheckNames(name is "" ? [] : [name], nameof(name));

        string text = Write(stationList, routeList, fuel, name, description ?? throw new ArgumentNullException(nameof(description)));
        var file = TrainsReader.ReadStrictly(FileName, text);
        return file.Errors.FirstOrDefault() is { } error
            ? throw new ArgumentException(
                $"The scenario is not valid at {Wording.Quote(text.Split('\n')[error.Span.Line - 1])}: {error.Message}.")
            : Described(file.Scenarios.Single());
    }

    private static Scenario Described(ScenarioEntry entry) => entry.Scenario!.With(entry.Label ?? "", entry.Description);

    private static T[] ListOf<T>(IEnumerable<T> items, string parameter)
    {
        T[] list = [.. items ?? throw new ArgumentNullException(parameter)];
        return list.Any(item => item is null) ? throw new ArgumentException($"One of the {parameter} is null.", parameter) : list;
    }

    /// <summary>A name with a separator in it would be read back as something else, so the reader cannot be left to check names.</summary>
    private static void CheckNames(IEnumerable<string?> names, string parameter)
    {
        foreach (string? name in names.Where(name => name is null || !Lexer.IsName(name)))
        {
            string cause = string.IsNullOrEmpty(name) ? "A name is null or empty" : $"{Wording.Quote(name!)} is not a name";
            throw new ArgumentException(
                $"{cause}. A name is any run of characters but white space, ',', ';', dashes, '#', '[' and ']'.", parameter);
        }
    }
}
