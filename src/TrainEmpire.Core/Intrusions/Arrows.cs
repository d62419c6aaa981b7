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
        where text.IndexOf('>', line.Start, line.End - line.Start) >= 0
        let route = line.Content
        let arrow = Arrow.Match(route.Text)
        where arrow.Success && !NoteOpening.Match(route.Text, 0, arrow.Index).Success
        let cleared = AllButFirstDash.Replace(route.Text, " ")

        // Among other words an arrow is part of a note.
        where new LineShape(new Line(cleared, 0, cleared.Length, line.Number)).IsOnlyARoute
        select new Intrusion(ErrorAt(arrow, route), route.Place.Start, cleared, [line]);

    private static Problem ErrorAt(Match arrow, Token route) => new(
        Rule.MalformedRoute,
        new Place(route.Place.Start + arrow.Index, arrow.Length, route.Place.Line, route.Place.Column + arrow.Index),
        $"a connection runs both ways, so it has a hyphen and not {Wording.Quote(arrow.Value)}, as in 'A-B'")
    {
        Fix = new Fix("Change the route's arrows to hyphens", route.Place, Arrow.Replace(route.Text, "-")),
    };
}
