using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Slips;

/// <summary>One fault: the edit that undoes it, and the errors that it caused.</summary>
internal sealed record Slip(Edit Edit, List<Problem> Errors)
{
    /// <summary>The one error that stands for all. A made-up number or name is never suggested.</summary>
    public Problem ToProblem()
    {
        if (Edit.Invents)
        {
            return Errors.Find(error => Edit.IsOnLineOf(error.Place.Start) && error.Rule != Rule.WrongCount) ?? Errors[0];
        }

        Line[] mended = [.. Line.AllOf(Edit.Outcome, CancellationToken.None)];
        var kind = LineForms.Of(mended[0]);
        if (NameInPieces(kind) is { } name)
        {
            string whole = Edit.Before + Edit.Inserted + Edit.Behind;
            return Suggest(Rule.UnknownStation, name, $"no station {name.Quoted}", Wording.Quote(whole));
        }

        var (rule, fault) = (Before: Edit.Top == Edit.Bottom ? 1 : 2, After: mended.Length) switch
        {
            (2, 1) => (Rule.MisplacedLine, "a line is broken in two"),
            (1, 2) => (Rule.MisplacedLine, "two lines run together"),
            (2, 2) => (Rule.MisplacedLine, Edit.Start == Edit.Top.Start ? "two lines are swapped" : "a line ends in the wrong place"),
            _ => (RuleFor(kind), FaultWithinLine()),
        };
        return Suggest(rule, TokensIn(Edit.Start, Edit.End), fault, string.Join(" and then ", mended.Select(line => line.Content.Quoted)));
    }

    private static Rule RuleFor(LineKind kind) => kind switch
    {
        LineKind.Name => Rule.InvalidName,
        LineKind.Header => Rule.MalformedHeader,
        LineKind.Station => Rule.MalformedStation,
        _ => Rule.MalformedRoute,
    };

    private static string Name(string text) => string.IsNullOrWhiteSpace(text) ? "a space" : Wording.Quote(text);

    private string FaultWithinLine() => Edit switch
    {
        { Swaps: true, Inserted.Length: 2 } => "two characters are swapped",
        { Swaps: true } => $"the parts of {Wording.Quote(Edit.Removed)} are in the wrong order",
        { Inserted: Edit.CommentStart } => "a comment starts with '#'",
        { Inserted: "" } => $"{Name(Edit.Removed)} does not belong here",
        { Removed: "" } => $"{Name(Edit.Inserted)} is missing",
        _ => $"expected {Name(Edit.Inserted)}, but found {Name(Edit.Removed)}",
    };

    /// <summary>A station's name, where it is used, that a space or a mark has broken up.</summary>
    private Token? NameInPieces(LineKind kind)
    {
        var name = TokensIn(Edit.Start - Edit.Before.Length, Edit.End + Edit.Behind.Length);
        bool isUse = kind == LineKind.Route || (kind == LineKind.Station && name.Place.Start > Edit.Top.Tokens.Next.Place.Start);
        bool isOneWord = Edit is { Before: not "", Behind: not "" } && Edit.Inserted.All(TokenCursor.IsPartOfWord);
        return isUse && isOneWord && Edit.Top == Edit.Bottom && !name.LooksNumeric ? name : null;
    }

    /// <summary>The tokens of the edit's last line that lie in a stretch, or else the next one.</summary>
    private Token TokensIn(int start, int end)
    {
        Token[] tokens = [.. Edit.Bottom.AllTokens()];
        var first = tokens.Where(token => token.Place.End > start).DefaultIfEmpty(tokens.Last()).First();
        return first.Through(tokens.Last(token => token == first || token.Place.Start < end));
    }

    private Problem Suggest(Rule rule, Token token, string fault, string meant) =>
        new(rule, token.Place, $"{fault}; did you mean {meant}?")
        {
            Fix = new Fix($"Change to {meant}", Edit.Start, Edit.End - Edit.Start, Edit.Inserted),
        };
}
