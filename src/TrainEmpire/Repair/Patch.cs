using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Repair;

/// <summary>An edit, with the line that it touches, or the two. Only these are lexed again.</summary>
internal sealed record Patch(Line Top, Line Bottom, Edit Edit)
{
    /// <summary>What the touched lines become.</summary>
    public List<Line> Lines => field ??=
        Top.Relexed(Top.Slice(Top.Start, Edit.Start).ToString() + Edit.NewText + Bottom.Slice(Edit.End, Bottom.End).ToString());

    public static Patch Drop(Line line) => new(line, line, Edit.Between(line.Start, line.End));

    public static Patch Rewrite(Line line, string text) => new(line, line, new Edit(line.Span, text));

    /// <summary>The lines with each patch's own in place of those that it touches.</summary>
    public static List<Line> Apply(IEnumerable<Line> lines, IEnumerable<Patch> patches)
    {
        var byTop = patches.ToDictionary(patch => patch.Top);
        HashSet<Line> bottoms = [.. byTop.Values.Select(patch => patch.Bottom)];
        return [.. lines.SelectMany(line => byTop.TryGetValue(line, out var patch) ? patch.Lines : bottoms.Contains(line) ? [] : [line])];
    }

    public bool Touches(int position) => position >= Top.Start && position <= Bottom.End;
}
