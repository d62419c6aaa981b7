namespace TrainEmpire.Core.Syntax;

/// <summary>A line of a file, without its line end.</summary>
internal readonly record struct Line(string Source, int Start, int End, int Number)
{
    public TokenCursor Tokens => new(this);

    /// <summary>The line without its comment and its margins.</summary>
    public Token Content => Tokens.TakeRest();

    /// <summary>CR, LF or CRLF; or nothing, at the end of the text.</summary>
    public string Ending =>
        End == Source.Length ? ""
        : Source[End] == '\n' ? "\n"
        : End + 1 < Source.Length && Source[End + 1] == '\n' ? "\r\n"
        : "\r";

    /// <summary>The lines that hold more than white space and a comment.</summary>
    public static IEnumerable<Line> AllOf(string source, CancellationToken cancellation) => new Line(source, 0, 0, 1).Onward(cancellation);

    /// <summary>This line and those below it, as far as they hold more than white space and a comment.</summary>
    public IEnumerable<Line> Onward(CancellationToken cancellation)
    {
        for (int start = Start, number = Number; start < Source.Length; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            int length = Source.AsSpan(start).IndexOfAny('\r', '\n');
            var line = new Line(Source, start, length < 0 ? Source.Length : start + length, number);
            if (length != 0 && !line.Tokens.Next.IsEnd)
            {
                yield return line;
            }

            start = line.End + line.Ending.Length;
        }
    }

    public bool Contains(string text, StringComparison comparison) => Source.IndexOf(text, Start, End - Start, comparison) >= 0;

    public IEnumerable<Token> AllTokens()
    {
        for (var tokens = Tokens; !tokens.Next.IsEnd;)
        {
            yield return tokens.Take();
        }
    }
}
