using TrainEmpire.Diagnostics;
using TrainEmpire.Text;

namespace TrainEmpire.Syntax;

/// <summary>A line with at least one token. It does not refer to other lines, so it can be parsed again when they change.</summary>
internal sealed class Line(Lexer lexer, Lexeme[] tokens, int endAbove, int start, int end, int number)
{
    private LineShape? _shape;

    /// <summary>The text that the line was lexed from: the file's, or that of an edit which error recovery is trying.</summary>
    public string Source => lexer.Source;

    public Dialect Dialect => lexer.Dialect;

    public bool IsPasted => Dialect != Dialect.Plain;

    public int Start => start;

    /// <summary>The position of the line end, or of the end of the file.</summary>
    public int End => end;

    public int Number => number;

    public LineShape Shape => _shape ??= new LineShape(this);

    public int Count => tokens.Length;

    /// <summary>The span from the first token to the last.</summary>
    public SourceSpan Span => SpanOf(tokens[0].Start, tokens[Count - 1].End);

    public string Text => Slice(Span.Start, Span.End).ToString();

    public string Quoted => Wording.Quote(Text);

    public IEnumerable<Token> Tokens => Enumerable.Range(0, Count).Select(index => this[index]);

    public IEnumerable<Token> Words => Tokens.Where(token => token.IsWord);

    /// <summary>The line ends, blank lines and comments between the line above and this one.</summary>
    public IEnumerable<Trivia> LeadingTrivia => Trivia.In(Source, endAbove, Start);

    public IEnumerable<Trivia> TrailingTrivia => Trivia.In(Source, Span.End, End);

    public Token this[int index] => (uint)index < (uint)tokens.Length && tokens[index] is var (from, to, kind, looksNumeric)
        ? new(this, index, from, to, kind, looksNumeric)
        : new(this, index, Span.End, Span.End, TokenKind.EndOfLine, LooksNumeric: false);

    public ReadOnlySpan<char> Slice(int from, int to) => Source.AsSpan(from - lexer.Offset, to - from);

    public SourceSpan SpanOf(int from, int to) => new(from, to - from, Number, from - Start + 1);

    public bool StartsWith(string text) => Slice(Start, End).StartsWith(text.AsSpan());

    /// <summary>The line as a dialect reads it; null if it is blank there.</summary>
    public Line? InDialect(Dialect dialect) => new Lexer(Slice(Start, End).ToString(), dialect, Start).Lines(Number).FirstOrDefault();

    /// <summary>Lexes another text as if it stood in this line's place.</summary>
    public List<Line> Relex(string text) => new Lexer(text, lexer.Dialect, Start).Lines(Number);
}
