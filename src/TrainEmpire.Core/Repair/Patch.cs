using TrainEmpire.Core.Syntax;
using TrainEmpire.Core.Text;

namespace TrainEmpire.Core.Repair;

/// <summary>An edit, with the first and the last line that it touches. Only these are lexed again.</summary>
internal sealed record Patch(Line Top, Line Bottom, Edit Edit)
{
    /// <summary>What the touched lines become.</summary>
    public List<Line> Lines => field ??=
        Top.Relexed(Top.Slice(Top.Start, Edit.Start).ToString() + Edit.NewText + Bottom.Slice(Edit.End, Bottom.End).ToString());

    public static Patch Drop(Line top, Line bottom) => new(top, bottom, Edit.Between(top.Start, bottom.End));

    public static Patch Rewrite(Line line, string text) => new(line, line, new Edit(line.Place, text));

    /// <summary>The lines with each patch's own in place of those that it touches.</summary>
    public static List<Line> Apply(IEnumerable<Line> lines, IEnumerable<Patch> patches)
    {
        var byTop = patches.ToDictionary(patch => patch.Top);
        List<Line> patched = [];
        Patch? last = null;
        foreach (var line in lines)
        {
            if (byTop.TryGetValue(line, out var patch))
            {
                patched.AddRange((last = patch).Lines);
            }
            else if (last?.Touches(line.Start) != true)
            {
                patched.Add(line);
            }
        }

        return patched;
    }

    public bool Touches(int position) => position >= Top.Start && position <= Bottom.End;
}
