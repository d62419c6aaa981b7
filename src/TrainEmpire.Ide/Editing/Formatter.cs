using System.Text;
using Spectre.Console;
using TrainEmpire.Analysis;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Ide.Editing;

/// <summary>
/// Lines up the columns of each scenario. It edits only what stands between fields, so names, comments and line ends stay
/// as they are. A scenario with an error is left alone, because its fields may not be what they seem.
/// </summary>
internal sealed class Formatter(string text)
{
    /// <summary>A wider cell or line is left out of the alignment, so that it does not push all others to the right.</summary>
    private const int WidestCell = 40, WidestLine = 80;

    private const int BeforeComment = 2;

    private readonly List<Edit> _edits = [];

    /// <returns>Edits in the order of the text; none if it is formatted.</returns>
    public static IReadOnlyList<Edit> EditsFor(TrainsDocument document, CancellationToken cancellation = default)
    {
        var (tree, file) = (document.Tree, document.File);
        var formatter = new Formatter(tree.Text);
        if (!file.HasErrors)
        {
            formatter.Align([.. tree.Preamble.Where(line => line.Kind == LineKind.Count)]);
            formatter.Unindent(tree.EndTrivia);
        }

        foreach (var scenario in tree.Scenarios.Where(scenario => !Skips(document, scenario)))
        {
            formatter.Align(scenario.Lines);
        }

        Edit[] edits = [.. formatter._edits.OrderBy(edit => edit.Start)];
        var formatted = edits.Length == 0 ? file : TrainsReader.Read(file.Name, Edit.Apply(tree.Text, edits), cancellation);
        return Meaning.IsKept(file, formatted) && (file.HasErrors || !formatted.HasErrors) ? edits : [];
    }

    /// <summary>Whether a scenario is left as it is, because of an error.</summary>
    public static bool Skips(TrainsDocument document, ScenarioSyntax scenario) =>
        document.EntryOf(scenario)?.Scenario is null || !scenario.Lines.All(IsPlain);

    /// <summary>
    /// Whether a line can be aligned. A valid scenario may still hold a line whose error belongs to the file, such as
    /// a merge conflict's mark.
    /// </summary>
    private static bool IsPlain(LineSyntax line) =>
        line.Kind != LineKind.Stray && line.Nodes.All(node => node is { IsMissing: false, Role: not Role.Skipped });

    private static int WidthOf(string text) => Ascii.IsValid(text) ? text.Length : text.GetCellWidth();

    /// <summary>
    /// The text between two fields of one cell; null where a new cell starts. Commas are written here, because a
    /// pasted file has no comma tokens.
    /// </summary>
    private static string? JointOf(Role left, Role right) => (left, right) switch
    {
        (Role.Comma or Role.Dash or Role.OpenBracket, _) or (_, Role.Comma or Role.Dash or Role.CloseBracket) => "",
        (_, Role.RouteCount or Role.Fuel or Role.Y) => ",",
        _ => null,
    };

    private void Align(IReadOnlyList<LineSyntax> lines)
    {
        Row[] rows = [.. lines.Select(line => new Row(line, CellsOf(line)))];
        int[] stations = ColumnsOf(LineKind.Station, count: 3), routes = ColumnsOf(LineKind.Route, count: 1);
        int[] widths = [.. rows.Select(row => Pad(row, row.IsStation ? stations : routes))];
        int comments = rows.Zip(widths)
            .Where(pair => pair.Second <= WidestLine && (pair.First.IsStation || pair.First.Comment is not null))
            .Select(pair => pair.Second).DefaultIfEmpty().Max();
        foreach (var (row, width) in rows.Zip(widths))
        {
            int padding = row.Comment is null ? 0 : Math.Max(comments - width, 0) + BeforeComment;
            Replace(row.Cells[^1].End, row.Comment ?? row.Syntax.Line.End, new string(' ', padding));
            Unindent(row.Syntax.Line.LeadingTrivia);
        }

        int[] ColumnsOf(LineKind kind, int count) =>
        [
            .. Enumerable.Range(0, count).Select(column => rows.Where(row => row.Syntax.Kind == kind)
                .Select(row => row.Cells[column].Width).Where(width => width <= WidestCell).DefaultIfEmpty().Max()),
        ];
    }

    /// <summary>Joins the fields that belong together, such as x and y.</summary>
    private List<Cell> CellsOf(LineSyntax line)
    {
        List<Cell> cells = [];
        Role? left = null;
        foreach (var node in line.Nodes)
        {
            if (left is not null && JointOf(left.Value, node.Role) is { } joint)
            {
                Replace(cells[^1].End, node.Span.Start, joint);
                cells[^1] = cells[^1] with { End = node.Span.End, Width = cells[^1].Width + joint.Length + WidthOf(node.Text) };
            }
            else
            {
                cells.Add(new Cell(node.Span.Start, node.Span.End, WidthOf(node.Text)));
            }

            left = node.Role;
        }

        return cells;
    }

    /// <param name="columns">The widths of the first cells. Those behind them are not lined up.</param>
    /// <returns>The width of the row, up to the end of its last cell.</returns>
    private int Pad(Row row, int[] columns)
    {
        int end = row.Syntax.Line.Start, width = 0, padding = 0;
        foreach (var (column, cell) in row.Cells.Index())
        {
            Replace(end, cell.Start, new string(' ', padding));
            (end, width) = (cell.End, width + padding + cell.Width);
            padding = 1 + Math.Max(columns.ElementAtOrDefault(column) - cell.Width, 0);
        }

        return width;
    }

    /// <summary>Clears blank lines, and what stands before a comment on a line of its own.</summary>
    private void Unindent(IEnumerable<Trivia> trivia)
    {
        foreach (var space in trivia.Where(piece => piece.Kind is TriviaKind.Space or TriviaKind.Ignored))
        {
            Replace(space.Start, space.Start + space.Length, "");
        }
    }

    private void Replace(int start, int end, string gap)
    {
        if (!text.AsSpan(start..end).SequenceEqual(gap))
        {
            _edits.Add(new Edit(start, end - start, gap));
        }
    }

    private readonly record struct Cell(int Start, int End, int Width);

    private sealed record Row(LineSyntax Syntax, List<Cell> Cells)
    {
        public bool IsStation => Syntax.Kind == LineKind.Station;

        /// <summary>Where the line's comment starts.</summary>
        public int? Comment { get; } =
            Syntax.Line.TrailingTrivia.Where(trivia => trivia.Kind == TriviaKind.Comment)
                .Select(trivia => (int?)trivia.Start).FirstOrDefault();
    }
}
