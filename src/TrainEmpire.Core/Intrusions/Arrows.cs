using System.Text.RegularExpressions;
using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Intrusions;

/// <summary>Finds each route that is written with arrows, as in "A->B B->E".</summary>
internal static class Arrows
{
    private const string Dash = @"[\p{Pd}\u2212]";

    private static readonly Regex Arrow = new($"<?{Dash}{{1,3}}>");
    private static readonly Regex NoteOpening = new(@"\s(?:\(|//)");
    private static readonly Regex AllButFirstDash = new($"<(?={Dash})|(?<={Dash})(?:>|{Dash}(?={Dash}?>))");

    public static IEnumerable<Intrusion> In(string text, CancellationToken cancellation) =>
        from line in text.Contains(">") ? Line.AllOf(text, cancellation) : []
        where line.Contains(">", StringComparison.Ordinal)
        let route = line.Content
        let typed = route.Text
        let arrow = Arrow.Match(typed)
        where arrow.Success && !NoteOpening.Match(typed, 0, arrow.Index).Success
        let cleared = AllButFirstDash.Replace(typed, " ")

        // Among other words an arrow is part of a note.
        where new LineShape(new Line(cleared, 0, cleared.Length, line.Number)).IsOnlyARoute
        select new Intrusion(ErrorAt(arrow, typed, route.Place), route.Place.Start, cleared, [line]);

    private static Problem ErrorAt(Match arrow, string typed, Place route) => new(
        Rule.MalformedRoute,
        new Place(route.Start + arrow.Index, arrow.Length, route.Line, route.Column + arrow.Index),
        $"a connection runs both ways, so it has a hyphen and not {Wording.Quote(arrow.Value)}, as in 'A-B'")
    {
        Fix = new Fix("Change the route's arrows to hyphens", route, Arrow.Replace(typed, "-")),
    };
}
