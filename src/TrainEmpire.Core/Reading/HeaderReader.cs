using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>A scenario's header. A part that could not be read is null.</summary>
internal readonly record struct Header(DeclaredCount? Stations, DeclaredCount? Routes, int? Fuel);

/// <summary>Reads the lines that say what follows: a file's count of scenarios, and a scenario's header.</summary>
internal static class HeaderReader
{
    public const string Form = "a header is stations, routes and fuel, as in '5,2,3'";

    public static DeclaredCount? ReadScenarioCount(Line line, ProblemList problems)
    {
        var fields = new FieldReader(line.Tokens, Rule.MalformedHeader, "the count of scenarios stands alone on its line", problems);
        var count = ReadCount(fields, "scenario", Limits.Scenarios);
        fields.End("the count");
        return count;
    }

    public static Header Read(Line line, ProblemList problems)
    {
        var fields = new FieldReader(line.Tokens, Rule.MalformedHeader, Form, problems);
        var stations = ReadCount(fields, "station", Limits.Stations);
        fields.Comma("the number of routes");
        var routes = ReadCount(fields, "route", Limits.Routes);
        fields.Comma("the fuel");
        int? fuel = fields.Within(Limits.Fuel, fields.ZeroOrMore("the fuel"), "the fuel");
        var rest = fields.End("the fuel");

        // With a part too few or too many, there is no telling which numbers are the counts.
        return fields.HasStopped || rest.Kind == TokenKind.Comma ? default : new Header(stations, routes, fuel);
    }

    private static DeclaredCount? ReadCount(FieldReader fields, string noun, int limit) =>
        fields.ZeroOrMore($"the number of {noun}s") is { } number ? new DeclaredCount(number, noun, limit) : null;
}
