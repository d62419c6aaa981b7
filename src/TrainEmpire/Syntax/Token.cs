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

/// <summary>What is stored of a token.</summary>
internal readonly record struct Lexeme(int Start, int End, TokenKind Kind, bool LooksNumeric);

/// <summary>A word or a mark, or the end of the line for any index off it. A number is a word, because a station may be called 7.</summary>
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

    /// <summary>What the word says, which in a pasted file may be less than its text.</summary>
    public ReadOnlySpan<char> Value => Line.IsPasted ? Pasted.Cleaned(Line.Slice(Start, End)) : Line.Slice(Start, End);

    /// <summary>The word as names are compared.</summary>
    public string Name => NormalForm.Of(Value.ToString());

    public IEnumerable<Trivia> LeadingTrivia => Trivia.In(Line.Source, Index == 0 ? Line.Start : Previous.End, Start);

    /// <summary>The token as a message names it.</summary>
    public string Quoted =>
        !IsEnd ? Wording.Quote(Text) : Line.Slice(End, Line.End).IndexOf('#') >= 0 ? "'#', which starts a comment" : "the end of the line";
}
