using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Repair;

/// <summary>The parts of the text around an error, each as the edit that would take it out.</summary>
/// <param name="Lines">The error's line, between the one above and the one below.</param>
/// <param name="Words">The words nearby, and the digits, by their length.</param>
internal sealed record ErrorContext(string Text, Line Line, Line[] Lines, int Start, int End, ILookup<int, string> Words)
{
    private static readonly string[] OtherComments = [" //", " /*", " --", " ;", " (", " <"];

    public IEnumerable<Edit> WholeLines => Lines.Select(line => Edit.Between(line.Start, line.End));

    /// <summary>Each without and with the spaces around it. One that would take a comment along is left out.</summary>
    public IEnumerable<Edit> LineBreaks => LineBreaksIf(_ => true);

    /// <summary>A hyphen between two sound routes would make a connection that nobody wrote.</summary>
    public IEnumerable<Edit> BreaksOfFaultyLines => LineBreaksIf(line => !LineSyntax.InIsolation(line).IsWellFormed);

    /// <summary>The empty places between the characters.</summary>
    public IEnumerable<Edit> Gaps => Enumerable.Range(Start, End - Start + 1).Select(at => Edit.Between(at, at));

    /// <summary>With the one behind the last token, which may be a '#' that was not meant.</summary>
    public IEnumerable<Edit> Characters => Gaps.Where(gap => gap.End < Line.End).Select(gap => gap with { Length = 1 });

    public IEnumerable<Edit> Separators => Characters.Where(character => !Lexer.IsPartOfWord(Text[character.Start]));

    /// <summary>Those before what starts a comment in other notations. A '#' anywhere else would hide every error behind it.</summary>
    public IEnumerable<Edit> CommentStarts =>
        Separators.Where(gap => OtherComments.Any(other => Text.AsSpan(gap.Start).StartsWith(other.AsSpan())));

    public IEnumerable<Edit> Tokens => TokensInReach.Select(token => new Edit(token.Span, ""));

    public IEnumerable<Edit> HeaderNumbers => Line.Shape.IsThreeNumbers ? Tokens.Where(token => Lexer.IsPartOfWord(Text[token.Start])) : [];

    /// <summary>A field is all that stands between two spaces, such as "0,1" or "A-B".</summary>
    public IEnumerable<Edit> Fields => TokensInReach.Where(token => token.Index == 0 || !token.Previous.TouchesNext)
        .Select(first => Edit.Between(first.Start, Line.Tokens.Skip(first.Index).First(token => !token.TouchesNext).End));

    public string LineEnd => Text.Contains("\r\n") ? "\r\n" : Text.IndexOf('\r') >= 0 ? "\r" : "\n";

    private IEnumerable<Token> TokensInReach => Line.Tokens.Where(token => token.End > Start && token.Start < End);

    public string Under(Edit edit) => Text.Substring(edit.Start, edit.Length);

    /// <summary>Exchanges each two neighbours.</summary>
    public IEnumerable<Edit> Swaps(IEnumerable<Edit> row) => row.Zip(row.Skip(1), (left, right) =>
        Edit.Between(left.Start, right.End, Under(right) + Under(Edit.Between(left.End, right.Start)) + Under(left)));

    /// <summary>Puts in each letter that completes a known word.</summary>
    /// <param name="isInvented">For a digit or a whole name, which shows that something is lost, but not what.</param>
    public IEnumerable<Edit> Letters(bool isInvented) =>
        from edit in LineBreaks.Concat(Separators).Concat(Gaps)
        let around = WordAround(edit)
        let before = Text.Substring(around.Start, edit.Start - around.Start)
        let behind = Text.Substring(edit.End, around.End - edit.End)
        from word in Words[before.Length + 1 + behind.Length]
        where isInvented == (word.Length == 1 || word[0] is >= '0' and <= '9')
        where word.StartsWith(before, StringComparison.OrdinalIgnoreCase) && word.EndsWith(behind, StringComparison.OrdinalIgnoreCase)
        select edit with { NewText = word.Substring(before.Length, 1) };

    /// <summary>The edit, stretched over the words that it borders.</summary>
    public Edit WordAround(Edit edit)
    {
        int start = edit.Start, end = edit.End;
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

    private IEnumerable<Edit> LineBreaksIf(Func<Line, bool> isWanted) =>
        from pair in Lines.Zip(Lines.Skip(1), (top, bottom) => (Top: top, Bottom: bottom))
        let wide = Edit.Between(pair.Top.Span.End, pair.Bottom.Span.Start)
        where Text.IndexOf('#', wide.Start, wide.Length) < 0 && (isWanted(pair.Top) || isWanted(pair.Bottom))
        from edit in new[] { Edit.Between(pair.Top.End, pair.Bottom.Start), wide }
        select edit;
}
