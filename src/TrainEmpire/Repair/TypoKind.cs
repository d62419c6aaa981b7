using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;
using static TrainEmpire.Repair.ErrorContext;

namespace TrainEmpire.Repair;

/// <summary>A kind of typo, and the edits that would undo one.</summary>
/// <param name="IsSwap">Whether the edits exchange two pieces of text, which the message then says.</param>
/// <param name="IsInvented">Whether the edits invent a digit or a name. They are then never offered as a fix.</param>
internal sealed record TypoKind(Func<ErrorContext, IEnumerable<Edit>> Edits, bool IsSwap = false, bool IsInvented = false)
{
    private const string CommentStart = " # ";

    /// <summary>The kinds, from the likeliest to the least likely. A list of pieces on its own deletes them.</summary>
    public static readonly TypoKind[] All =
    [
        new(near => near.LineBreaks),
        new(near => Replace(near.BreaksOfMalformedLines, Marks)),
        new(near => near.Separators),
        new(near => Replace(near.Separators.Concat(near.Gaps), near.LineEnd)),
        new(near => Replace(near.Gaps, Marks)),
        new(near => near.MissingCharacters(isInvented: false)),
        new(near => near.Swaps(near.Characters), IsSwap: true),
        new(near => Replace(near.Characters, [.. Marks, near.LineEnd])),
        new(near => near.Swaps(near.Fields), IsSwap: true),
        new(near => near.Swaps(near.HeaderNumbers), IsSwap: true),
        new(near => near.Characters),
        new(near => near.LineBreaks.SelectMany(end => near.Swaps([new(end.Start - 1, 1, ""), end, new(end.End, 1, "")])), IsSwap: true),
        new(near => near.Swaps(near.WholeLines), IsSwap: true),
        new(near => near.Tokens),
        new(near => Replace(near.CommentStarts, CommentStart)),
        new(near => near.MissingCharacters(isInvented: true), IsInvented: true),
    ];

    /// <summary>The error for a station's name that a separator has split.</summary>
    public static Problem SplitName(Node name, string meant, Edit edit) =>
        DidYouMean(Rule.UnknownStation, name, $"no station {name.Quoted}", Wording.Quote(meant), edit);

    /// <summary>The one error to report in the place of all those that a patch removes.</summary>
    public Problem Describe(Patch patch, ErrorContext context, List<Problem> removed)
    {
        if (IsInvented)
        {
            return removed.Find(error => patch.Touches(error.Span.Start) && error.Rule != Rule.WrongCount) ?? removed[0];
        }

        var (edit, word, kind) = (patch.Edit, context.WordAround(patch.Edit), LineSyntax.InIsolation(patch.Lines[0]).Kind);
        var name = TokensAt(word, patch.Bottom);
        string joined = Edit.Apply(context.OldTextOf(word), [edit with { Start = edit.Start - word.Start }]);
        bool isSplitName = word.Start < edit.Start && edit.End < word.End && Lexer.IsName(joined) && !name.First.LooksNumeric
            && (kind == LineKind.Route || (kind == LineKind.Station && name.Index > 0));
        var error = (LinesBefore: patch.Top == patch.Bottom ? 1 : 2, LinesAfter: patch.Lines.Count) switch
        {
            (2, 1) => Error(Rule.MisplacedLine, "a line is broken in two"),
            (1, 2) => Error(Rule.MisplacedLine, "two lines run together"),
            (2, 2) => Error(Rule.MisplacedLine, edit.Start == patch.Top.Start ? "two lines are swapped" : "a line ends in the wrong place"),
            _ when isSplitName => SplitName(name, joined, edit),
            _ => Error(FieldCheck.FormOf(kind).Rule, DescribeWithinLine(context.OldTextOf(edit), edit.NewText)),
        };

        // A digit that an edit drops or adds may belong to a number, or be all that tells two stations apart.
        bool keepsDigits = context.OldTextOf(edit).Count(Unicode.IsNumeral) == edit.NewText.Count(Unicode.IsNumeral);

        // Of two declarations of one name, either may be the mistyped one.
        bool renamesRepeat = removed.Exists(one => one.Rule == Rule.RepeatedStation);
        return error with { Fix = error.Fix?.SafeIf(keepsDigits && !renamesRepeat) };

        Problem Error(Rule rule, string fault) =>
            DidYouMean(rule, TokensAt(edit, patch.Bottom), fault, string.Join(" and then ", patch.Lines.Select(line => line.Quoted)), edit);
    }

    private static Problem DidYouMean(Rule rule, Node node, string fault, string meant, Edit edit) =>
        new(rule, node.Span, $"{fault}; did you mean {meant}?") { Fix = new Fix($"Change to {meant}", edit) };

    /// <summary>The tokens of a line that an edit changes. If it changes none, the token that follows it.</summary>
    private static Node TokensAt(Edit edit, Line line)
    {
        int first = Math.Min(line.Tokens.Count(token => token.End <= edit.Start), line.Count - 1);
        return new Node(Role.Skipped, line, first, Math.Max(1, line.Tokens.Count(token => token.Start < edit.End) - first));
    }

    private static string Quote(string text) => string.IsNullOrWhiteSpace(text) ? "a space" : Wording.Quote(text);

    private string DescribeWithinLine(string removed, string inserted) => (removed, inserted) switch
    {
        (_, { Length: 2 }) when IsSwap => "two characters are swapped",
        _ when IsSwap => $"the parts of {Wording.Quote(removed)} are in the wrong order",
        (_, CommentStart) => "a comment starts with '#'",
        (_, "") => $"{Quote(removed)} does not belong here",
        ("", _) => $"{Quote(inserted)} is missing",
        _ => $"expected {Quote(inserted)}, but found {Quote(removed)}",
    };
}
