using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>A station's line as it was read. A part that could not be read is null.</summary>
internal sealed record StationSyntax(Token Name, int? X, int? Y, Token? Destination, Number? Value)
{
    public Station ToStation(int destination) => this is { X: { } x, Y: { } y, Value: { } value }
        ? new Station(NormalForm.Of(Name.Text), x, y, destination, (int)value.Value)
        : throw new InvalidOperationException("The line has an error.");
}

/// <summary>Reads the stations' lines, and declares their names.</summary>
internal static class StationReader
{
    private const string Form = "a station is its name, x,y, its wagon's destination and its wagon's value, as in 'A 0,0 E 5'";

    public static StationSyntax[] Read(IReadOnlyList<Line> lines, StationNames names, ProblemList problems)
    {
        // All names come first, because a destination may be declared further down.
        (Token Name, TokenCursor Fields)[] named = [.. lines.Select(line => ReadName(line, names, problems))];
        return [.. named.Select(station => ReadFields(station.Name, station.Fields.With(names.InPieces), names, problems))];
    }

    private static (Token Name, TokenCursor Fields) ReadName(Line line, StationNames names, ProblemList problems)
    {
        var fields = FindCoordinates(line);
        var first = line.Tokens.Next;
        if (fields.Next == first || !first.IsWord)
        {
            problems.Add(Rule.MalformedStation, first.Place, $"expected the station's name, but found {first.Quoted}; {Form}");
            names.DeclareNameless();
            return (first, fields);
        }

        // In "B [0,1]" the bracket is a fault of the coordinates, and no part of the name.
        if (fields.Previous.Kind == TokenKind.OpenBracket)
        {
            fields = line.Tokens;
            fields.Take();
        }

        var name = first.Through(fields.Previous);
        if (name == first)
        {
            names.Declare(name);
        }
        else
        {
            ReportSplitName(name, problems);
            names.DeclareInPieces(name);
        }

        return (name, fields);
    }

    /// <summary>Skips the name: all that stands before "x,", or one token if the line has no such thing.</summary>
    private static TokenCursor FindCoordinates(Line line)
    {
        for (var tokens = line.Tokens; !EndsName(tokens); tokens.Take())
        {
            var ahead = tokens;
            bool isSign = ahead.TryTake(TokenKind.Dash);
            bool isPartOfName = tokens.Previous.Touches(tokens.Next) && tokens.Previous.IsWord;
            if (ahead.Take().LooksNumeric && ahead.Next.Kind == TokenKind.Comma && !(isSign && isPartOfName))
            {
                return tokens;
            }
        }

        var afterOneToken = line.Tokens;
        afterOneToken.Take();
        return afterOneToken;
    }

    /// <summary>A comma between two words, as in "Paris,TX", was meant as part of the name.</summary>
    private static bool EndsName(TokenCursor tokens) => tokens.Next.IsEnd
        || (tokens.Previous is var before && tokens.TryTake(TokenKind.Comma) && !(IsText(before) && IsText(tokens.Next)));

    private static bool IsText(Token token) => token is { IsWord: true, LooksNumeric: false };

    private static StationSyntax ReadFields(Token name, TokenCursor tokens, StationNames names, ProblemList problems)
    {
        var fields = new FieldReader(tokens, Rule.MalformedStation, Form, problems);
        if (tokens.Next.IsWord && tokens.Next.Text[0] == '(')
        {
            fields.Expected("x,y with no parentheses");
        }

        int? x = fields.Within(Limits.Coordinate, fields.Integer("the x coordinate"), "the coordinate");
        fields.Comma("the y coordinate");
        int? y = fields.Within(Limits.Coordinate, fields.Integer("the y coordinate"), "the coordinate");
        if (!fields.HasStopped && SplitDestination(fields.Ahead) is { } split)
        {
            fields.Stop();
            ReportSplitName(split, problems);
        }

        // A number in the destination's place may be the value, swapped or alone.
        var destination = fields.Word("the wagon's destination");
        bool mayBeValue = destination is { LooksNumeric: true } number && !names.Knows(number);
        var value = fields.ZeroOrMore(
            mayBeValue && fields.Ahead.Next.IsEnd ? "both the wagon's destination and its value" : "the wagon's value");
        fields.End("the wagon's value");
        if (fields.HasStopped && y is null)
        {
            // There is no telling where the name was meant to end.
            names.Doubt(name);
        }

        return new StationSyntax(name, x, y, fields.HasStopped || (mayBeValue && value is null) ? null : destination, value);
    }

    /// <summary>A destination of several tokens, as in "New York 5" and "Gate-2 5".</summary>
    private static Token? SplitDestination(TokenCursor tokens)
    {
        Token first = tokens.Take(), last = first;
        bool goesOn = tokens.Next.IsWord ? !tokens.Next.LooksNumeric : tokens.Next.Kind == TokenKind.Dash && first.Touches(tokens.Next);
        while (goesOn && !tokens.Next.IsEnd)
        {
            last = tokens.Previous;
            tokens.Take();
        }

        return first.IsWord && last.IsWord && last != first && tokens.Previous.LooksNumeric ? first.Through(last) : null;
    }

    private static void ReportSplitName(Token name, ProblemList problems)
    {
        var pieces = name.Pieces;
        pieces.Take();
        string cause = pieces.Next.Kind switch
        {
            TokenKind.Word => "a space",
            TokenKind.Dash => "a hyphen",
            TokenKind.Comma => "a comma",
            _ => pieces.Next.Quoted,
        };
        problems.Add(Rule.InvalidName, name.Place, $"a name cannot hold {cause}, as {name.Quoted} does; join its parts, or use '_'");
    }
}
