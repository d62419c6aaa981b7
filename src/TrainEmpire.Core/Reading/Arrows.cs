using System.Text.RegularExpressions;
using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>A route that is written as "A->B B->E" has one fault, however many arrows it has.</summary>
internal static class Arrows
{
    private static readonly char[] Heads = ['<', '>'];
    private static readonly Regex Arrow = new("<-{1,3}>?|-{1,3}>");

    /// <summary>Reports the line's arrows, if it has any, and looks up the names between them.</summary>
    public static bool Report(Line line, StationNames names, ProblemList problems, CancellationToken cancellation)
    {
        // A station's name may hold an arrow's head.
        if (line.Source.IndexOfAny(Heads, line.Start, line.End - line.Start) < 0
            || names.Declared.Any(station => station.Name.IndexOfAny(Heads) >= 0))
        {
            return false;
        }

        var content = line.Content;
        if (Arrow.Match(content.Text) is not { Success: true } first)
        {
            return false;
        }

        problems.Add(
            Rule.MalformedRoute,
            content.Place.Slice(first.Index, first.Length),
            $"a connection runs both ways, so it has a hyphen and not {Wording.Quote(first.Value)}, as in 'A-B'",
            new Fix("Change the route's arrows to hyphens", content.Place, Arrow.Replace(content.Text, "-")));
        foreach (var word in line.AllTokens().Where(token => token.IsWord).TakeWhile(_ => !names.IsSwamped))
        {
            cancellation.ThrowIfCancellationRequested();
            if (word.Text.Trim(Heads) is { Length: > 0 } name)
            {
                names.Find(word with { Place = word.Place.Slice(word.Text.IndexOf(name[0]), name.Length) });
            }
        }

        return true;
    }
}
