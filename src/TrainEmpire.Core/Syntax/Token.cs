using TrainEmpire.Core.Diagnostics;

namespace TrainEmpire.Core.Syntax;

internal enum TokenKind
{
    EndOfLine,
    Word,
    Comma,
    Dash,
    OpenBracket,
    CloseBracket,
}

/// <summary>A word or a mark. A number is a word, because a station may be called 7.</summary>
internal readonly record struct Token(TokenKind Kind, Place Place, string Source)
{
    public bool IsWord => Kind == TokenKind.Word;

    public bool IsEnd => Kind == TokenKind.EndOfLine;

    /// <summary>Whether the word was probably meant as a number, as 1.5 and 10km were.</summary>
    public bool LooksNumeric => IsWord && Source[Place.Start] is (>= '0' and <= '9') or '+';

    /// <summary>Whether the word was probably meant to start a comment, as in C#.</summary>
    public bool LooksLikeComment => Source.AsSpan(Place.Start, Place.Length).StartsWith("//".AsSpan());

    public string Text => Source.Substring(Place.Start, Place.Length);

    /// <summary>The token as a message names it.</summary>
    public string Quoted =>
        !IsEnd ? Wording.Quote(Text)
        : Source.AsSpan(Place.Start).StartsWith("#".AsSpan()) ? "'#', which starts a comment"
        : "the end of the line";

    /// <summary>This token, stretched to the end of a later one.</summary>
    public Token Through(Token last) => this with { Place = Place.Through(last.Place) };

    /// <summary>The tokens that a stretched one is made of. Their columns count from its start.</summary>
    public TokenCursor Pieces => new Line(Source, Place.Start, Place.End, Place.Line).Tokens;

    public bool Touches(Token next) => Place.End == next.Place.Start;
}
