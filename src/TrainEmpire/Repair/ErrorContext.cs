using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Repair;

/// <summary>
/// Lists the pieces of text near an error: characters, tokens, line breaks and so on. Each piece is given as the edit that deletes
/// it, and setting that edit's new text makes it a replacement.
/// </summary>
/// <param name="Line">The error's line.</param>
/// <param name="Lines">The line above, the error's line and the line below.</param>
/// <param name="Start">Where the searched part of the line starts.</param>
/// <param name="End">Where the searched part of the line ends.</param>
/// <param name="Words">The words that an edit may complete, by their length.</param>
/// <param name="LineEnd">The line end that the file uses.</param>
internal sealed record ErrorContext(string Text, Line Line, Line[] Lines, int Start, int End, ILookup<int, string> Words, string LineEnd)
{
    /// <summary>The characters that give a line its structure.</summary>
    public static readonly string[] Marks = [" ", ",", "-", "[", "]"];

    private static readonly string[] ForeignCommentStarts = [" //", " /*", " --", " ;", " (", " <"];

    public IEnumerable<Edit> WholeLines => Lines.Select(line => Edit.Between(line.Start, line.End));

    /// <summary>The line breaks above and below the error's line.</summary>
    public IEnumerable<Edit> LineBreaks => LineBreaksNextTo(_ => true);

    /// <summary>
    /// The line breaks next to a malformed line. Only these may be replaced with a mark: a dash between two well-formed routes
    /// would make a connection that nobody wrote.
    /// </summary>
    public IEnumerable<Edit> BreaksOfMalformedLines => LineBreaksNextTo(line => !LineSyntax.InIsolation(line).IsWellFormed);

    /// <summary>The positions between characters, where text can be inserted.</summary>
    public IEnumerable<Edit> Gaps => Enumerable.Range(Start, End - Start + 1).Select(at => Edit.Between(at, at));

    /// <summary>The characters, including the one after the last token, since that may be a '#' typed by mistake.</summary>
    public IEnumerable<Edit> Characters => Gaps.Where(gap => gap.End < Line.End).Select(gap => gap with { Length = 1 });

    public IEnumerable<Edit> Separators => Characters.Where(character => !Lexer.IsPartOfWord(Text[character.Start]));

    /// <summary>
    /// The spaces before what starts a comment in other languages. A '#' is tried only there, because anywhere else it would hide
    /// the errors behind it and not remove their cause.
    /// </summary>
    public IEnumerable<Edit> CommentStarts =>
        Separators.Where(space => ForeignCommentStarts.Any(start => Text.AsSpan(space.Start).StartsWith(start.AsSpan())));

    public IEnumerable<Edit> Tokens => SearchedTokens.Select(token => new Edit(token.Span, ""));

    public IEnumerable<Edit> HeaderNumbers => Line.Shape.IsThreeNumbers ? Tokens.Where(token => Lexer.IsPartOfWord(Text[token.Start])) : [];

    /// <summary>The runs of tokens between two spaces, such as "0,1" or "A-B".</summary>
    public IEnumerable<Edit> Fields => SearchedTokens.Where(token => token.Index == 0 || !token.Previous.TouchesNext)
        .Select(first => Edit.Between(first.Start, Line.Tokens.Skip(first.Index).First(token => !token.TouchesNext).End));

    /// <summary>The edits that insert, delete or replace one character. "1" stands for any digit, and "x" for any letter.</summary>
    public IEnumerable<Edit> OneCharacterEdits =>
        from piece in LineBreaks.Concat(Characters).Concat(Gaps)
        from edit in Replace([piece], [.. Marks, LineEnd, "1", "x", ""]).Concat(WordCompletions(piece, _ => true))
        select edit;

    private IEnumerable<Token> SearchedTokens => Line.Tokens.Where(token => token.End > Start && token.Start < End);

    /// <summary>Replaces each piece with each text in turn.</summary>
    public static IEnumerable<Edit> Replace(IEnumerable<Edit> pieces, params string[] texts) =>
        pieces.SelectMany(piece => texts.Select(text => piece with { NewText = text }));

    /// <summary>The text that an edit replaces.</summary>
    public string OldTextOf(Edit edit) => Text.Substring(edit.Start, edit.Length);

    /// <summary>For each two neighbouring pieces, the edit that exchanges them.</summary>
    public IEnumerable<Edit> Swaps(IEnumerable<Edit> pieces) => pieces.Zip(pieces.Skip(1), (left, right) =>
        Edit.Between(left.Start, right.End, OldTextOf(right) + OldTextOf(Edit.Between(left.End, right.Start)) + OldTextOf(left)));

    /// <summary>The edits that complete a word with one character, inserted or in the place of a separator.</summary>
    /// <param name="isInvented">
    /// True for numbers and one-letter names, and false for all other words. Any digit or one-letter name would fit as well as
    /// another, so such an edit shows that something is missing, but not what.
    /// </param>
    public IEnumerable<Edit> MissingCharacters(bool isInvented) => LineBreaks.Concat(Separators).Concat(Gaps)
        .SelectMany(piece => WordCompletions(piece, word => isInvented == (word.Length == 1 || word[0] is >= '0' and <= '9')));

    /// <summary>Extends a piece over the words that it touches on either side.</summary>
    public Edit WordAround(Edit piece)
    {
        int start = piece.Start, end = piece.End;
        while (start > 0 && Lexer.IsPartOfWord(Text[start - 1]))
        {
            start--;
        }

        while (end < Text.Length && Lexer.IsPartOfWord(Text[end]))
        {
            end++;
        }

        return Edit.Between(start, end);
    }

    /// <summary>Replaces a piece with each character that makes the text around it one of <see cref="Words"/>.</summary>
    private IEnumerable<Edit> WordCompletions(Edit piece, Func<string, bool> isWanted)
    {
        var around = WordAround(piece);
        string before = Text.Substring(around.Start, piece.Start - around.Start), after = Text.Substring(piece.End, around.End - piece.End);
        return
            from word in Words[before.Length + 1 + after.Length]
            where isWanted(word)
            where word.StartsWith(before, StringComparison.OrdinalIgnoreCase) && word.EndsWith(after, StringComparison.OrdinalIgnoreCase)
            select piece with { NewText = word.Substring(before.Length, 1) };
    }

    /// <summary>
    /// Gives each break twice: alone, and with the spaces around it. A break next to a comment is left out, because deleting it
    /// would delete or extend the comment.
    /// </summary>
    private IEnumerable<Edit> LineBreaksNextTo(Func<Line, bool> isWanted) =>
        from pair in Lines.Zip(Lines.Skip(1), (top, bottom) => (Top: top, Bottom: bottom))
        let withSpaces = Edit.Between(pair.Top.Span.End, pair.Bottom.Span.Start)
        where Text.IndexOf('#', withSpaces.Start, withSpaces.Length) < 0 && (isWanted(pair.Top) || isWanted(pair.Bottom))
        from edit in new[] { Edit.Between(pair.Top.End, pair.Bottom.Start), withSpaces }
        select edit;
}
