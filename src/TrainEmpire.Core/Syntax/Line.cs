using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Text;

namespace TrainEmpire.Core.Syntax;

/// <summary>The tokens of a line that has any. It knows nothing of other lines, so it can be parsed again beside changed ones.</summary>
/// <param name="bounds">The start and the end of each token.</param>
internal sealed class Line(Lexer lexer, int[] bounds, int endAbove, int start, int end, int number)
{
    private Look? _look;

    /// <summary>The file's text, unless the line comes from an edit that is being tried.</summary>
    public string Source => lexer.Source;

    public Dialect Dialect => lexer.Dialect;

    public bool IsPasted => Dialect == Dialect.Pasted;

    public int Start => start;

    /// <summary>Before the line end.</summary>
    public int End => end;

    public int Number => number;

    public int Count => bounds.Length / 2;

    public Look Look => _look ??= new Look(this);

    /// <summary>From the first token to the last.</summary>
    public Place Place => PlaceOf(bounds[0], bounds[bounds.Length - 1]);

    public string Text => Slice(Place.Start, Place.End).ToString();

    public string Quoted => Wording.Quote(Text);

    public IEnumerable<Token> Tokens => Enumerable.Range(0, Count).Select(TokenAt);

    /// <summary>The line ends, blank lines and comments between the line above and this one.</summary>
    public IEnumerable<Trivia> LeadingTrivia => Trivia.In(Source, endAbove, Start);

    public IEnumerable<Trivia> TrailingTrivia => Trivia.In(Source, Place.End, End);

    public Token this[int index] => (uint)index < (uint)Count
        ? new Token(this, index, Lexer.KindOf(CharacterAt(bounds[2 * index])), bounds[2 * index], bounds[(2 * index) + 1])
        : new Token(this, index, TokenKind.EndOfLine, Place.End, Place.End);

    public Token TokenAt(int index) => this[index];

    public char CharacterAt(int position) => Source[position - lexer.Offset];

    public ReadOnlySpan<char> Slice(int from, int to) => Source.AsSpan(from - lexer.Offset, to - from);

    public Place PlaceOf(int from, int to) => new(from, to - from, Number, from - Start + 1);

    public bool StartsWith(string text) => Slice(Start, End).StartsWith(text.AsSpan());

    /// <summary>The line as a dialect reads it; null if it is blank there.</summary>
    public Line? In(Dialect dialect) => new Lexer(Slice(Start, End).ToString(), dialect, Start).Lines(Number).FirstOrDefault();
}
