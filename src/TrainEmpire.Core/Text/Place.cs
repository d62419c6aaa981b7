namespace TrainEmpire.Core.Text;

/// <summary>A stretch of one line. The start is an index into the text; line and column count from 1, in UTF-16 units.</summary>
internal readonly record struct Place(int Start, int Length, int Line, int Column)
{
    public static Place StartOfFile => new(0, 0, 1, 1);

    public int End => Start + Length;

    public Place Through(Place last) => this with { Length = last.End - Start };

    public static Place OfCharacter(string text, int index)
    {
        int line = 1, lineStart = 0;
        for (int i = 0; i < index; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n'))
            {
                (line, lineStart) = (line + 1, i + 1);
            }
        }

        return new Place(index, 1, line, index - lineStart + 1);
    }
}
