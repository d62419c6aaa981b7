using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Text;

namespace TrainEmpire.Core.Syntax;

/// <summary>The tokens of a line that has any. It knows nothing of other lines, so it can be parsed again beside changed ones.</summary>
internal sealed class Line
{
    private readonly Lexer _lexer;
    private readonly Lexeme[] _tokens;
    private readonly int _endAbove;

    public Line(Lexer lexer, Lexeme[] tokens, int endAbove, int start, int end, int number)
    {
        (_lexer, _tokens, _endAbove, Start, End, Number) = (lexer, tokens, endAbove, start, end, number);
        Look = new Look(this);
    }

    /// <summary>The file's text, unless the line comes from an edit that is being tried.</summary>
    public string Source => _lexer.Source;

    public Dialect Dialect => _lexer.Dialect;

    public bool IsPasted => Dialect == Dialect.Pasted;

    public int Start { get; }

    /// <summary>Before the line end.</summary>
    public int End { get; }

    public int Number { get; }

    public Look Look { get; }

    public int Count => _tokens.Length;

    /// <summary>From the first token to the last.</summary>
    public Place Place => PlaceOf(_tokens[0].Start, _tokens[Count - 1].End);

    public string Text => Slice(Place.Start, Place.End).ToString();

    public string Quoted => Wording.Quote(Text);

    public IEnumerable<Token> Tokens => Enumerable.Range(0, Count).Select(index => this[index]);

    /// <summary>The line ends, blank lines and comments between the line above and this one.</summary>
    public IEnumerable<Trivia> LeadingTrivia => Trivia.In(Source, _endAbove, Start);

    public IEnumerable<Trivia> TrailingTrivia => Trivia.In(Source, Place.End, End);

    private Lexeme EndOfLine => new(TokenKind.EndOfLine, Place.End, 0, false);

    public Token this[int index] => new(this, index);

    public Lexeme LexemeAt(int index) => (uint)index < (uint)_tokens.Length ? _tokens[index] : EndOfLine;

    public ReadOnlySpan<char> Slice(int from, int to) => Source.AsSpan(from - _lexer.Offset, to - from);

    public Place PlaceOf(int from, int to) => new(from, to - from, Number, from - Start + 1);

    public bool StartsWith(string text) => Slice(Start, End).StartsWith(text.AsSpan());

    public bool Contains(char character) => Slice(Place.Start, Place.End).IndexOf(character) >= 0;

    /// <summary>The line as a dialect reads it; null if it is blank there.</summary>
    public Line? In(Dialect dialect) => new Lexer(Slice(Start, End).ToString(), dialect, Start).Lines(Number).FirstOrDefault();
}
