namespace TrainEmpire.Core.Syntax;

/// <summary>A line of a file, without its line end.</summary>
internal readonly record struct Line(string Source, int Start, int End, int Number)
{
    public TokenCursor Tokens => new(this);

    /// <summary>The line without its comment and its margins.</summary>
    public Token Content => Tokens.TakeRest();

    /// <summary>The lines that hold more than white space and a comment.</summary>
    public static IEnumerable<Line> AllOf(string source, CancellationToken cancellation)
    {
        for (int start = 0, number = 1; start < source.Length; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            int length = source.AsSpan(start).IndexOfAny('\r', '\n');
            var line = new Line(source, start, length < 0 ? source.Length : start + length, number);
            if (length != 0 && !line.Tokens.Next.IsEnd)
            {
                yield return line;
            }

            bool isCrLf = line.End + 1 < source.Length && source[line.End] == '\r' && source[line.End + 1] == '\n';
            start = line.End + (isCrLf ? 2 : 1);
        }
    }
}
