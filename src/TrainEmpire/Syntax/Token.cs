using TrainEmpire.Diagnostics;
using TrainEmpire.Text;

namespace TrainEmpire.Syntax;

internal enum TokenKind : byte
{
    Word,
    Comma,
    Dash,
    OpenBracket,
    CloseBracket,
    EndOfLine,
}

/// <summary>The part of a <see cref="Token"/> that its line stores.</summary>
internal readonly record struct Lexeme(int Start, int End, TokenKind Kind, bool LooksNumeric);

/// <summary>
/// A word or a punctuation mark. An index outside the line gives an end-of-line token, so lookahead needs no
/// bounds checks. Numbers are words too, because a station may be called 7.
/// </summary>
/// <param name="LooksNumeric">Whether the word was probably meant as a number, as 1.5 and 10km were.</param>
internal readonly record struct Token(Line Line, int Index, int Start, int End, TokenKind Kind, bool LooksNumeric)
{
    public bool IsWord => Kind == TokenKind.Word;

    public bool IsDash => Kind == TokenKind.Dash;

    public bool IsEnd => Kind == TokenKind.EndOfLine;

    /// <summary>Whether the word was probably meant to start a comment, as in C#.</summary>
    public bool LooksLikeComment => Line.Slice(Start, End).StartsWith("//".AsSpan());

    public Token Next => Line[Index + 1];

    public Token Previous => Line[Index - 1];

    public bool TouchesNext => End == Next.Start && !Next.IsEnd;

    public SourceSpan Span => Line.SpanOf(Start, End);

    public string Text => Line.Slice(Start, End).ToString();

    /// <summary>The word's text; in a pasted file, without zero-width characters and doubled quotes.</summary>
    public ReadOnlySpan<char> Value => Line.IsPasted ? Pasted.Unescape(Line.Slice(Start, End)) : Line.Slice(Start, End);

    /// <summary>The word in normal form C, in which names are compared.</summary>
    public string Name => NormalForm.Of(Value.ToString());

    public IEnumerable<Trivia> LeadingTrivia => Trivia.In(Line.Source, Index == 0 ? Line.Start : Previous.End, Start);

    /// <summary>The token as an error message quotes it.</summary>
    public string Quoted =>
        !IsEnd ? Wording.Quote(Text) : Line.Slice(End, Line.End).IndexOf('#') >= 0 ? "'#', which starts a comment" : "the end of the line";
}
