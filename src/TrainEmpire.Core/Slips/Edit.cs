using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Slips;

/// <summary>A small change to a file's text, which would undo one slip of the hand.</summary>
/// <param name="Top">The line on which the change starts.</param>
/// <param name="Bottom">The line on which it ends.</param>
internal readonly record struct Edit(Line Top, Line Bottom, int Start, int End, string Inserted)
{
    public const string CommentStart = " # ";

    /// <summary>Whether the edit makes up a number or a name. That shows that there is one fault, but not what was meant.</summary>
    public bool Invents { get; init; }

    public bool Swaps { get; init; }

    public int Growth => Inserted.Length - (End - Start);

    public string Removed => Slice(Start, End);

    /// <summary>The changed lines, as they would read.</summary>
    public string Outcome => Slice(Top.Start, Start) + Inserted + Slice(End, Bottom.End);

    /// <summary>What stands of a word directly before the change.</summary>
    public string Before => Slice(Start - WordLength(Start - 1, step: -1), Start);

    public string Behind => Slice(End, End + WordLength(End, step: 1));

    public static Edit Removal(Line line, int start, int length) => new(line, line, start, start + length, "");

    /// <summary>Takes out all that stands between one line's last token and the next one's first.</summary>
    public static Edit Between(Line top, Line bottom) => new(top, bottom, top.Content.Place.End, bottom.Tokens.Next.Place.Start, "");

    /// <summary>Exchanges what two removals would take out.</summary>
    public static Edit Swap(Edit left, Edit right) => left with
    {
        Bottom = right.Bottom,
        End = right.End,
        Inserted = right.Removed + left.Slice(left.End, right.Start) + left.Removed,
        Swaps = true,
    };

    public bool IsOnLineOf(int position) => position >= Top.Start && position <= Bottom.End;

    public bool SharesALineWith(Edit other) => Top.Number <= other.Bottom.Number && other.Top.Number <= Bottom.Number;

    private string Slice(int start, int end) => Top.Source.Substring(start, end - start);

    private int WordLength(int from, int step)
    {
        int length = 0;
        for (int at = from; IsOnLineOf(at) && at < Bottom.End && TokenCursor.IsPartOfWord(Top.Source[at]); at += step)
        {
            length++;
        }

        return length;
    }
}
