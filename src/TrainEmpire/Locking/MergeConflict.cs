using System.Text;

namespace TrainEmpire.Locking;

/// <summary>Knows the marks that git leaves in a file that it cannot merge.</summary>
internal static class MergeConflict
{
    private const string Ours = "<<<<<<<", Base = "|||||||", Theirs = "=======", End = ">>>>>>>";

    private static readonly string[] Marks = [Ours, Base, Theirs, End];

    /// <summary>The mark that stands at an index, or null.</summary>
    public static string? MarkAt(string text, int index) =>
        Array.Find(Marks, mark => string.CompareOrdinal(text, index, mark, 0, mark.Length) == 0);

    /// <summary>The text with every conflict resolved for one side, and then for the other.</summary>
    public static string[] SidesOf(string text)
    {
        StringBuilder ours = new(), theirs = new();
        using var lines = new StringReader(text);
        string section = End;
        while (lines.ReadLine() is { } line)
        {
            if (MarkAt(line, 0) is { } mark)
            {
                section = mark;
                continue;
            }

            ours.Append(section is Ours or End ? line : "").Append('\n');
            theirs.Append(section is Theirs or End ? line : "").Append('\n');
        }

        return [ours.ToString(), theirs.ToString()];
    }
}
