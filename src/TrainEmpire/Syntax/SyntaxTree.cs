namespace TrainEmpire.Syntax;

internal enum LineKind
{
    /// <summary>A line that fits nowhere.</summary>
    Stray,
    Title,
    Count,
    Name,
    Header,
    Station,
    Route,
}

/// <summary>A file as it is written. Any text has a tree, and the tree prints back every character of it.</summary>
/// <param name="Preamble">The lines above the first scenario.</param>
internal sealed record SyntaxTree(string Text, IReadOnlyList<LineSyntax> Preamble, IReadOnlyList<ScenarioSyntax> Scenarios)
{
    /// <summary>What <see cref="IndexAt"/> returns for a position above the first scenario.</summary>
    public const int InPreamble = -1;

    /// <summary>The line end that an edit should write.</summary>
    public string LineEnd => field ??= Text.Contains("\r\n") ? "\r\n" : Text.IndexOf('\r') >= 0 ? "\r" : "\n";

    private int[] Starts => field ??= [.. Scenarios.Select(scenario => scenario.First.Start)];

    public IEnumerable<LineSyntax> Lines => Preamble.Concat(Scenarios.SelectMany(scenario => scenario.Lines));

    public IEnumerable<Trivia> EndTrivia => Trivia.In(Text, Lines.LastOrDefault()?.Line.End ?? 0, Text.Length);

    /// <summary>The index of the scenario that a position is in. A scenario extends to the start of the next one.</summary>
    public int IndexAt(int position) => Array.BinarySearch(Starts, position) is var at && at < 0 ? ~at - 1 : at;

    public ScenarioSyntax? ScenarioAt(int position) => Scenarios.ElementAtOrDefault(IndexAt(position));

    public LineSyntax? LineAt(int position) =>
        (ScenarioAt(position)?.Lines ?? Preamble).FirstOrDefault(line => line.Line.Start <= position && position <= line.Line.End);

    /// <summary>Whether a line was lexed from <see cref="Text"/>, and not from an edit that error recovery is trying.</summary>
    public bool IsSourceOf(Line line) => ReferenceEquals(line.Source, Text);

    public override string ToString()
    {
        return string.Concat(Lines.SelectMany(Pieces).Concat(Print(EndTrivia)));

        IEnumerable<string> Pieces(LineSyntax line) => Print(line.Line.LeadingTrivia)
            .Concat(line.Nodes.SelectMany(node => node.Tokens).SelectMany(token => Print(token.LeadingTrivia).Append(token.Text)))
            .Concat(Print(line.Line.TrailingTrivia));

        IEnumerable<string> Print(IEnumerable<Trivia> trivia) => trivia.Select(piece => Text.Substring(piece.Start, piece.Length));
    }
}

/// <summary>The lines of one scenario. Any part may be missing.</summary>
/// <param name="BodyStart">The index of the first line below the header, or below where that is missing.</param>
internal sealed record ScenarioSyntax(IReadOnlyList<LineSyntax> Lines, int BodyStart)
{
    public Line First => Lines[0].Line;

    public LineSyntax? Name => Lines[0].Kind == LineKind.Name ? Lines[0] : null;

    public LineSyntax? Header => BodyStart > 0 && Lines[BodyStart - 1].Kind == LineKind.Header ? Lines[BodyStart - 1] : null;

    public IEnumerable<LineSyntax> Body => Lines.Skip(BodyStart);

    public IEnumerable<LineSyntax> Stations => Lines.Where(line => line.Kind == LineKind.Station);

    public IEnumerable<LineSyntax> Routes => Lines.Where(line => line.Kind == LineKind.Route);

    /// <summary>
    /// Whether these are probably stray lines and not a scenario: they have neither a header of three numbers, nor
    /// both a station and a route.
    /// </summary>
    public bool IsFragment => Header is not { Line.Shape.IsThreeNumbers: true }
        && !(Body.Any(line => line.Line.Shape.Kind == LineKind.Station) && Body.Any(line => line.Line.Shape.Kind == LineKind.Route));
}

/// <summary>
/// A line and the kind that the parser gave it. Its nodes are built on demand, which keeps the tree of a large file small.
/// </summary>
internal sealed record LineSyntax(LineKind Kind, Line Line)
{
    public IEnumerable<Node> Nodes => Grammar.Parse(Line, Kind);

    public bool IsWellFormed => Nodes.All(node => node.IsWellFormed);

    /// <summary>Whether it is clear which field is which: none is missing, and no extra one follows a comma.</summary>
    public bool HasClearFields => !Nodes.Any(node => node is { IsMissing: true } or { Role: Role.Skipped, First.Kind: TokenKind.Comma });

    public Node this[Role role] => Nodes.First(node => node.Role == role);

    /// <summary>Gives a line the kind that its shape suggests, without looking at the lines around it.</summary>
    public static LineSyntax InIsolation(Line line) =>
        new(line.Shape.Kind ?? (line.Shape.IsOneNumber ? LineKind.Count : LineKind.Stray), line);
}
