using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Repair;

/// <summary>An edit with the first and the last line that it touches. Trying it lexes only those lines again.</summary>
internal sealed record Patch(Line Top, Line Bottom, Edit Edit)
{
    /// <summary>The lines that take the place of the touched ones.</summary>
    public List<Line> Lines => field ??=
        Top.Relex(Top.Slice(Top.Start, Edit.Start).ToString() + Edit.NewText + Bottom.Slice(Edit.End, Bottom.End).ToString());

    /// <summary>How many characters the touched lines have.</summary>
    public int Length => Bottom.End - Top.Start;

    /// <summary>A key that is equal for patches whose results differ only in spacing.</summary>
    public (Line, Line, string) Key =>
        (Top, Bottom, string.Join(" ", Lines.SelectMany(line => line.Tokens.Select(token => token.Text).Append("\n"))));

    public static Patch Drop(Line line) => new(line, line, Edit.Between(line.Start, line.End));

    public static Patch Rewrite(Line line, string text) => new(line, line, new Edit(line.Span, text));

    /// <summary>Replaces the lines that each patch touches with the patch's own. No two patches may touch the same line.</summary>
    public static List<Line> Apply(IEnumerable<Line> lines, IEnumerable<Patch> patches)
    {
        var byTop = patches.ToDictionary(patch => patch.Top);
        List<Line> patched = [];
        Patch? last = null;
        foreach (var line in lines)
        {
            if (byTop.TryGetValue(line, out var patch))
            {
                patched.AddRange(patch.Lines);
                last = patch;
            }
            else if (last is null || !last.Touches(line.Start))
            {
                patched.Add(line);
            }
        }

        return patched;
    }

    public bool Touches(int position) => position >= Top.Start && position <= Bottom.End;

    /// <summary>Whether each new line passes <see cref="LooksValid(Line, HashSet{string})"/>. It is far cheaper than binding.</summary>
    public bool LooksValid(HashSet<string> stations) => Lines.Count > 0 && Lines.TrueForAll(line => LooksValid(line, stations));

    /// <summary>Whether a line is well formed on its own, and uses only the given stations and those that the patch declares.</summary>
    public bool LooksValid(Line line, HashSet<string> stations)
    {
        return LineSyntax.InIsolation(line).Nodes
            .All(node => node.IsWellFormed && (!node.UsesStation || IsKnown(Unicode.FoldCase(node.Name))));

        bool IsKnown(string name) =>
            stations.Contains(name) || Lines.Exists(own => own.Shape.Kind == LineKind.Station && Unicode.FoldCase(own[0].Name) == name);
    }
}
