using TrainEmpire.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Semantics;

/// <summary>Checks one route. Its line may be megabytes long, so a repeated connection is reported but not stored.</summary>
/// <param name="above">The route above, if there are more routes than declared and this line may continue it.</param>
internal sealed class RouteBinder(LineSyntax syntax, Line? above, NameBinder names, ProblemList problems)
{
    private static readonly string Form = FieldCheck.FormOf(LineKind.Route).Text;

    private readonly List<(int From, int To)> _connections = new(Math.Min(syntax.Line.Count / 3, Limits.Stations));
    private readonly List<Node> _nodes = new(Math.Min(syntax.Line.Count / 3, Limits.Stations));
    private bool _lacksAConnection, _hasLoop;

    /// <summary>Whether the line seems to be the rest of the route above.</summary>
    public bool ContinuesRouteAbove { get; private set; }

    /// <summary>Returns the route. It is incomplete if an error was reported.</summary>
    public Route Bind(CancellationToken cancellation)
    {
        Node previous = default, from = default;
        int? start = null, fromStation = null;
        foreach (var node in syntax.Nodes)
        {
            cancellation.ThrowIfCancellationRequested();
            if ((_lacksAConnection || _hasLoop) && (names.HasTooManyUnknown || !problems.HasRoomFor(Rule.MalformedRoute)))
            {
                _lacksAConnection = true;
                break;
            }

            switch (node)
            {
                case { Role: Role.Start, IsMissing: false }:
                    start = names.Bind(node);
                    break;

                // If the first name is unknown, it may be the start and a station run together, so only the unknown name is reported.
                case { Role: Role.Start, First.IsWord: true } when names.Table.Find(node.First.Name) is not null:
                    ReportNoStart(node.First);
                    break;
                case { Role: Role.Stop, IsMissing: true }:
                    ReportMalformed(from.Through(previous), $"{from.Through(previous).Quoted} has only one end");
                    break;
                case { Role: Role.Stop }:
                    int? station = names.Bind(node);
                    _lacksAConnection |= station is null;
                    if (previous.Role == Role.Dash && (fromStation, station) is ({ } a, { } b))
                    {
                        Add((a, b), from.Through(node));
                    }

                    (from, fromStation) = (node, station);
                    break;
                case { Role: Role.Skipped } when previous is not { Role: Role.Stop, IsMissing: true }:
                    ReportSkipped(node);
                    break;
            }

            previous = node;
        }

        // A connection that could not be read may be the one that joins the others, so the route is then not checked for gaps.
        var first = syntax.Line[0];
        if (!_lacksAConnection && _connections.Count > 0)
        {
            CheckConnected(start ?? _connections[0].From, first);
        }
        else if (!_lacksAConnection && !_hasLoop && start is not null)
        {
            string message = $"the route has no connection, so its train stays at {first.Quoted}; {Form}";
            problems.Add(Rule.RouteWithoutConnection, first.Span, message);
        }

        return new Route(
            start is { } known ? NameOf(known) : "", _connections.ConvertAll(link => new Connection(NameOf(link.From), NameOf(link.To))));

        string NameOf(int station) => names.Table.Stations[station].Name;
    }

    private void ReportNoStart(Token first)
    {
        ContinuesRouteAbove = above is not null;

        // Joining is not offered if it would delete a comment, and is a guess across a blank line.
        var (advice, fix) = above?.Span.End is { } end
            ? ("if it goes on from the line above, join the two, because a route is one line",
                ReferenceEquals(above.Source, first.Line.Source) && above.Slice(end, first.Start).IsWhiteSpace()
                    ? new Fix("Join with the line above", Edit.Between(end, first.Start, " ")).SafeIf(above.Number + 1 == first.Line.Number)
                    : null)
            : ("it stands before the connections, as in 'A A-B B-E'",
                new Fix($"Start the train at {first.Quoted}", new Edit(first.Span, $"{first.Text} {first.Text}")).SafeIf(false));
        problems.Add(Rule.MalformedRoute, first.Span, $"the route has no starting station; {advice}", fix);
    }

    /// <summary>Reports tokens that are no connection. Several words in a row give one error.</summary>
    private void ReportSkipped(Node skipped)
    {
        var stray = skipped with { Count = Math.Max(1, skipped.Tokens.TakeWhile(token => token.IsWord).Count()) };
        var (node, fault) = skipped.First.LooksLikeComment ? (skipped, "a comment starts with '#'")
            : (stray, stray.First.IsWord ? $"{stray.Quoted} is not a connection" : $"unexpected {stray.Quoted}");
        ReportMalformed(node, fault);
    }

    private void ReportMalformed(Node node, string fault)
    {
        _lacksAConnection = true;
        problems.Add(Rule.MalformedRoute, node.Span, $"{fault}; {Form}");
    }

    private void Add((int From, int To) connection, Node link)
    {
        int earlier = Math.Max(_connections.IndexOf(connection), _connections.IndexOf((connection.To, connection.From)));
        if (connection.From == connection.To)
        {
            _hasLoop = true;
            string message = $"{link.Quoted} joins a station to itself; a connection joins two";
            problems.Add(Rule.ConnectionToItself, link.Span, message, Removal(link).SafeIf(false));
        }
        else if (earlier < 0)
        {
            _connections.Add(connection);
            _nodes.Add(link);
        }
        else if (problems.HasRoomFor(Rule.RepeatedConnection))
        {
            string message = $"{link.Quoted} is already on this route; a connection runs both ways, so once is enough";
            problems.Add(Rule.RepeatedConnection, link.Span, message, Removal(link), _nodes[earlier].Span);
        }
    }

    /// <summary>The fix that removes a connection from its chain, and keeps each name that a neighbouring connection needs.</summary>
    private static Fix Removal(Node link)
    {
        Token from = link.First, to = link.Last;
        return new Fix($"Remove {link.Quoted}", (IsFirst: !from.Previous.IsDash, IsLast: !to.Next.IsDash) switch
        {
            (IsFirst: true, IsLast: true) when from.Index > 0 => Edit.Between(link.Line.IsPasted ? from.Start : from.Previous.End, to.End),
            (IsFirst: true, _) => Edit.Between(from.Start, to.Start),
            (_, IsLast: true) => Edit.Between(from.End, to.End),
            _ => Edit.Between(from.End, to.Start, " "),
        });
    }

    /// <summary>Reports a start that is off the route, and each piece that is not joined to the rest.</summary>
    private void CheckConnected(int start, Token startToken)
    {
        var seen = ConnectedTo(default(BitSet).With(start));
        if (seen.Count == 1)
        {
            string message = $"the route does not pass through {startToken.Quoted}; a train starts at one of its route's stations";
            problems.Add(Rule.StartOffRoute, startToken.Span, message);
            seen = ConnectedTo(seen.With(_connections[0].From));
        }

        while (_connections.FindIndex(link => !seen.Contains(link.From)) is >= 0 and var i)
        {
            string message = $"{_nodes[i].Quoted} is not joined to the rest of the route; connect it, or give it a route of its own";
            problems.Add(Rule.RouteInPieces, _nodes[i].Span, message);
            seen = ConnectedTo(seen.With(_connections[i].From));
        }
    }

    /// <summary>The given stations and all that the route connects to them.</summary>
    private BitSet ConnectedTo(BitSet stations)
    {
        var more = _connections.Aggregate(stations, (all, link) =>
            all.Contains(link.From) || all.Contains(link.To) ? all.With(link.From).With(link.To) : all);
        return more == stations ? stations : ConnectedTo(more);
    }
}
