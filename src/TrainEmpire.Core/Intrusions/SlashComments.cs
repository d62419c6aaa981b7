using System.Text.RegularExpressions;
using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Intrusions;

/// <summary>Finds each run of lines that are commented out as in C#.</summary>
internal static class SlashComments
{
    private static readonly Regex Opening = new(@"(?<margin>(?:^|[\r\n])[^\S\r\n]*)//");

    public static IEnumerable<Intrusion> In(string text, CancellationToken cancellation)
    {
        using var lines = (text.Contains("//") ? Line.AllOf(text, cancellation) : []).GetEnumerator();
        for (bool isAtTop = true; lines.MoveNext(); isAtTop = false)
        {
            Line first = lines.Current, last = first;
            if (!IsComment(first))
            {
                continue;
            }

            Line? next;
            while ((next = lines.MoveNext() ? lines.Current : null) is { } line && IsComment(line))
            {
                last = line;
            }

            bool isTitle = isAtTop && first == last && new LineShape(first).CouldBeTitle;
            if (!isTitle)
            {
                yield return Run(first, last, next);
            }
        }
    }

    private static bool IsComment(Line line) => line.Tokens.Next.LooksLikeComment;

    private static Intrusion Run(Line first, Line last, Line? next)
    {
        var place = first.Content.Place;
        string comment = first.Source.Substring(place.Start, last.End - place.Start);
        string lines = first == last ? "" : $", here and down to line {last.Number}";
        var error = new Problem(Rule.MisplacedLine, place, $"a comment starts with '#', not '//'{lines}")
        {
            Fix = new Fix("Change '//' to '#'", place.Start, comment.Length, Opening.Replace(comment, "${margin}#")),
        };

        // Between two scenarios it spoils neither.
        Line[] spoilt = next is { } below && new LineShape(below).Kind is LineKind.Station or LineKind.Route ? [below] : [];
        return new Intrusion(error, place.Start, Intrusion.Blank(first.Source, place.Start, last.End), spoilt);
    }
}
