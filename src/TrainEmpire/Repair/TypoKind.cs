using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Repair;

/// <summary>A kind of typo of the hand, and the edits that would undo one.</summary>
internal sealed record TypoKind(Func<ErrorContext, IEnumerable<Edit>> Edits, bool IsSwap = false, bool IsLoss = false)
{
    private const string CommentStart = " # ";

    private static readonly string[] Marks = [" ", ",", "-", "[", "]"];

    /// <summary>The likelier typos come first.</summary>
    public static readonly TypoKind[] Table =
    [
        new(context => context.LineBreaks),
        new(context => Replace(context.BreaksOfFaultyLines, Marks)),
        new(context => context.Separators),
        new(context => Replace(context.Separators.Concat(context.Gaps), context.LineEnd)),
        new(context => Replace(context.Gaps, Marks)),
        new(context => context.Letters(isInvented: false)),
        new(context => context.Swaps(context.Characters), IsSwap: true),
        new(context => Replace(context.Characters, [.. Marks, context.LineEnd])),
        new(context => context.Swaps(context.Fields), IsSwap: true),
        new(context => context.Swaps(context.HeaderNumbers), IsSwap: true),
        new(context => context.Characters),
        new(context => context.LineBreaks.SelectMany(gap => context.Swaps([new(gap.Start - 1, 1, ""), gap, new(gap.End, 1, "")])), IsSwap: true),
        new(context => context.Swaps(context.WholeLines), IsSwap: true),
        new(context => context.Tokens),
        new(context => Replace(context.CommentStarts, CommentStart)),
        new(context => context.Letters(isInvented: true), IsLoss: true),
    ];

    public static Problem Misspelt(Node name, string meant, Edit edit) =>
        Suggest(Rule.UnknownStation, name, $"no station {name.Quoted}", Wording.Quote(meant), edit);

    /// <summary>The one error that stands for all that a patch mends. A accepted-up number or name is never suggested.</summary>
    public Problem Describe(Patch patch, ErrorContext context, List<Problem> errors)
    {
        var (edit, word, kind) = (patch.Edit, context.WordAround(patch.Edit), LineSyntax.InIsolation(patch.Lines[0]).Kind);
        var name = TokensUnder(word, patch.Bottom);
        string whole = Edit.Apply(context.Under(word), [edit with { Start = edit.Start - word.Start }]);
        bool isNameInPieces = word.Start < edit.Start && edit.End < word.End && Lexer.IsName(whole) && !name.First.LooksNumeric
            && (kind == LineKind.Route || (kind == LineKind.Station && name.Index > 0));
        return (Before: patch.Top == patch.Bottom ? 1 : 2, After: patch.Lines.Count) switch
        {
            _ when IsLoss => errors.Find(error => patch.Touches(error.Span.Start) && error.Rule != Rule.WrongCount) ?? errors[0],
            (2, 1) => Say(Rule.MisplacedLine, "a line is broken in two"),
            (1, 2) => Say(Rule.MisplacedLine, "two lines run together"),
            (2, 2) => Say(Rule.MisplacedLine, edit.Start == patch.Top.Start ? "two lines are swapped" : "a line ends in the wrong place"),
            _ when isNameInPieces => Misspelt(name, whole, edit),
            _ => Say(FieldCheck.FormOf(kind).Rule, FaultWithinLine(context.Under(edit), edit.NewText)),
        };

        Problem Say(Rule rule, string fault) =>
            Suggest(rule, TokensUnder(edit, patch.Bottom), fault, string.Join(" and then ", patch.Lines.Select(line => line.Quoted)), edit);
    }

    private static Problem Suggest(Rule rule, Node node, string fault, string meant, Edit edit) =>
        new(rule, node.Span, $"{fault}; did you mean {meant}?") { Fix = new Fix($"Change to {meant}", edit) };

    /// <summary>The tokens of a line that an edit changes, or else the next one.</summary>
    private static Node TokensUnder(Edit edit, Line line)
    {
        int first = Math.Min(line.Tokens.Count(token => token.End <= edit.Start), line.Count - 1);
        return new Node(Role.Skipped, line, first, Math.Max(1, line.Tokens.Count(token => token.Start < edit.End) - first));
    }

    private static IEnumerable<Edit> Replace(IEnumerable<Edit> removals, params string[] texts) =>
        removals.SelectMany(removal => texts.Select(text => removal with { NewText = text }));

    private static string Name(string text) => string.IsNullOrWhiteSpace(text) ? "a space" : Wording.Quote(text);

    private string FaultWithinLine(string removed, string inserted) => (removed, inserted) switch
    {
        (_, { Length: 2 }) when IsSwap => "two characters are swapped",
        _ when IsSwap => $"the parts of {Wording.Quote(removed)} are in the wrong order",
        (_, CommentStart) => "a comment starts with '#'",
        (_, "") => $"{Name(removed)} does not belong here",
        ("", _) => $"{Name(inserted)} is missing",
        _ => $"expected {Name(inserted)}, but found {Name(removed)}",
    };
}
