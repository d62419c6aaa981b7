using TrainEmpire.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Syntax;

namespace TrainEmpire.Semantics;

/// <summary>Says what is wrong with the fields of a count, a header or a station.</summary>
internal static class FieldCheck
{
    /// <summary>What a kind of line should look like, and the rule that one breaks if it does not.</summary>
    public static (Rule Rule, string Text) FormOf(LineKind kind) => kind switch
    {
        LineKind.Name => (Rule.InvalidName, "a scenario's name is one word between brackets, as in '[RushHour]'"),
        LineKind.Count => (Rule.MalformedHeader, "the count of scenarios stands alone on its line"),
        LineKind.Header => (Rule.MalformedHeader, "a header is stations, routes and fuel, as in '5,2,3'"),
        LineKind.Station =>
            (Rule.MalformedStation, "a station is its name, x,y, its wagon's destination and its wagon's value, as in 'A 0,0 E 5'"),
        _ => (Rule.MalformedRoute, "a connection is two stations with a hyphen between, as in 'A-B'"),
    };

    public static Node Of(this Node[] fields, Role role, int at = 0) => fields[at].Role == role ? fields[at] : fields.Of(role, at + 1);

    /// <summary>
    /// Reports the errors in a line's fields, and returns the fields. Each bad number is an error of its own. If a field is
    /// missing, the others cannot be told apart, so only the first error after the name is reported.
    /// </summary>
    /// <param name="names">The scenario's stations, if the line is a station.</param>
    public static Node[] Check(LineSyntax line, ProblemList problems, StationTable? names = null)
    {
        var fields = line.Nodes as Node[] ?? [.. line.Nodes];
        for (int i = 0; i < fields.Length; i++)
        {
            if (ErrorAt(fields, i, line.Kind, names) is var (rule, message))
            {
                var node = fields[i];
                problems.Add(rule, !node.IsMissingOrPunctuation ? node.Span : node.First.IsEnd ? node.Last.Span : node.First.Span, message);
                if (node.Role != Role.StationName && Array.FindLastIndex(fields, field => field.IsMissing) >= i)
                {
                    break;
                }
            }
        }

        return fields;
    }

    /// <summary>
    /// Whether the word in the destination's place may be the wagon's value: it looks like a number, and no station has that name.
    /// </summary>
    public static bool MayBeValue(Node word, StationTable? names) => word.First.LooksNumeric && names?.Find(word) is null;

    private static (Rule, string)? ErrorAt(Node[] fields, int index, LineKind kind, StationTable? names)
    {
        var field = fields[index];
        var (malformed, form) = FormOf(kind);
        long? number = field.IsNumber ? field.Number : 0;
        long limit = field.IsCoordinate ? Limits.Coordinate : field.Role == Role.Fuel ? Limits.Fuel : long.MaxValue;
        return field switch
        {
            { Role: Role.Skipped } => (malformed, $"unexpected {field.Quoted} after {NameOf(index - 1)}; {form}"),
            { IsMissing: true, Role: Role.Value, First.IsEnd: true } when MayBeValue(fields[index - 1], names) =>
                (malformed, $"expected both the wagon's destination and its value, but found {field.First.Quoted}; {form}"),
            { IsMissingOrPunctuation: true } => (malformed, $"expected {NameOf(index)}, but found {field.First.Quoted}; {form}"),
            { NamesStation: true, Count: > 1 } => (Rule.InvalidName, WhyNotAName(field)),
            _ when number is null => (Rule.InvalidNumber, $"{NameOf(index)} is a whole number, not {field.Quoted}"),
            { IsCoordinate: false } when number < 0 => (Rule.InvalidNumber, $"{NameOf(index)} is zero or more, not {field.Quoted}"),
            _ when Math.Abs(number.Value) > limit => (Rule.LimitPassed, (field.IsCoordinate ? "the coordinate" : "the fuel")
                + $" {field.Quoted} is past the limit of {Wording.Number(Math.Sign(number.Value) * limit)}"),
            _ => null,
        };

        string NameOf(int at) => fields[at].Role switch
        {
            Role.Comma => $"',' and {NameOf(at + 1)}",
            Role.ScenarioCount => "the number of scenarios",
            Role.StationCount => "the number of stations",
            Role.RouteCount => "the number of routes",
            Role.Fuel => "the fuel",
            Role.StationName => "the station's name",
            Role.X => "the x coordinate",
            Role.Y => "the y coordinate",
            Role.Destination => "the wagon's destination",
            _ => "the wagon's value",
        };
    }

    private static string WhyNotAName(Node name)
    {
        var second = name.First.Next;
        bool isComma = second.Line.Slice(name.First.End, second.End).IndexOfAny(',', ';') >= 0;
        string cause = isComma ? "a comma" : second.IsWord ? "a space" : second.IsDash ? "a hyphen" : second.Quoted;
        return $"a name cannot hold {cause}, as {name.Quoted} does; join its parts, or use '_'";
    }
}
