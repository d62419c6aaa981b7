namespace TrainEmpire.Text;

/// <summary>A span within one line. The start is an index into the text; line and column count from 1, in UTF-16 units.</summary>
internal readonly record struct SourceSpan(int Start, int Length, int Line, int Column)
{
    public static SourceSpan StartOfFile => new(0, 0, 1, 1);

    public int End => Start + Length;
}
