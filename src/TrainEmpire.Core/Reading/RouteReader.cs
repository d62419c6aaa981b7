using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>Reads one route's line.</summary>
/// <param name="above">The route above, if the scenario has more routes than it declares and so this may be the rest of that one.</param>
internal sealed class RouteReader(Line line, Line? above, StationNames names, ProblemList problems, CancellationToken cancellation)
{
    private const string ConnectionForm = "a connection is two stations with a hyphen between, as in 'A-B'";

    private readonly ConnectionList _connections = new(problems);
    private TokenCursor _tokens = new(line, names.PhrasesOn(line));
    private bool _lacksAConnection;

    /// <summary>Whether the line seems to be the rest of the route above.</summary>
    public bool GoesOnFromAbove { get; private set; }

    /// <summary>The route, or null if it is faulty.</summary>
    public Route? Read()
    {
        var first = _tokens.Next;
        int? start = ReadStart();
        while (!_tokens.Next.IsEnd && !IsHopeless())
        {
            ReadChain();
        }

        // A connection that could not be read may be the very one that would join the others.
        bool isAllRead = !_lacksAConnection && _tokens.Next.IsEnd;
        if (!isAllRead || !_connections.IsWhole(start, first) || _connections.JoinsAStationToItself || start is null)
        {
            return null;
        }

        var route = new Route(start.Value, _connections.ToValueList());
        if (route.Connections.Count == 0)
        {
            problems.Add(
                Rule.RouteWithoutConnection,
                first.Place,
                $"the route has no connection, so its train stays at {first.Quoted}; {ConnectionForm}");
        }

        return route;
    }

    private bool IsHopeless()
    {
        cancellation.ThrowIfCancellationRequested();
        return (_lacksAConnection || _connections.JoinsAStationToItself) && (names.IsSwamped || !problems.HasRoomFor(Rule.MalformedRoute));
    }

    private int? ReadStart()
    {
        var ahead = _tokens;
        Token first = ahead.Take(), second = ahead.Take();

        // In "A -B" it is the connection that lacks a station.
        bool startsConnection = second.Kind == TokenKind.Dash && (first.Touches(second) || !second.Touches(ahead.Next));
        if (first.IsWord && !startsConnection)
        {
            return names.Find(_tokens.Take());
        }

        // An unknown name may be the start and the first station run together, and is reported as unknown.
        if (first.IsWord && names.Knows(first))
        {
            GoesOnFromAbove = above is not null;
            var (advice, fix) = above is { } upper
                ? ("if it goes on from the line above, join the two, because a route is one line", JoinTo(upper, first))
                : ("it stands before the connections, as in 'A A-B B-E'", StartAt(first));
            problems.Add(Rule.MalformedRoute, first.Place, $"the route has no starting station; {advice}", fix);
        }

        return null;
    }

    private static Fix StartAt(Token first) => new($"Start the train at {first.Quoted}", first.Place, $"{first.Text} {first.Text}");

    /// <summary>There is no fix if a comment between the lines would be lost.</summary>
    private static Fix? JoinTo(Line upper, Token first)
    {
        var gap = upper.Content.Place.Behind.UpTo(first.Place);
        return first.Source.AsSpan(gap.Start, gap.Length).IsWhiteSpace() ? new Fix("Join with the line above", gap, " ") : null;
    }

    /// <summary>Reads "A-B" or "A-B-E".</summary>
    private void ReadChain()
    {
        Token beforeChain = _tokens.Previous, first = _tokens.Take(), from = first;
        if (!from.IsWord || _tokens.Next.Kind != TokenKind.Dash)
        {
            SkipStray(from);
            return;
        }

        int? fromStation = names.Find(from);
        while (!IsHopeless() && _tokens.TryTake(TokenKind.Dash))
        {
            if (!_tokens.TryTake(TokenKind.Word))
            {
                var half = from.Through(_tokens.Previous);
                Malformed(half, $"{half.Quoted} has only one end");
                return;
            }

            var to = _tokens.Previous;
            int? toStation = names.Find(to);
            if (fromStation is { } a && toStation is { } b)
            {
                _connections.Add(new Connection(a, b), new Link(from, to, from == first ? beforeChain : null, _tokens.Next));
            }
            else
            {
                _lacksAConnection = true;
            }

            (from, fromStation) = (to, toStation);
        }
    }

    /// <summary>Loose words in a row are one fault.</summary>
    private void SkipStray(Token first)
    {
        if (first.LooksLikeComment)
        {
            _tokens.TakeRest();
        }

        while (first.IsWord && _tokens.Next.IsWord && !IsAtConnection())
        {
            _tokens.Take();
        }

        var stray = first.Through(_tokens.Previous);
        string fault = first.LooksLikeComment ? "a comment starts with '#'"
            : first.IsWord ? $"{stray.Quoted} is not a connection"
            : $"unexpected {stray.Quoted}";
        Malformed(stray, fault);
    }

    /// <summary>Reports a fault, and skips what clings to it and all else up to the next connection.</summary>
    private void Malformed(Token token, string fault)
    {
        problems.Add(Rule.MalformedRoute, token.Place, $"{fault}; {ConnectionForm}");
        _lacksAConnection = true;
        while (!_tokens.Next.IsEnd && (_tokens.Previous.Touches(_tokens.Next) || !IsAtConnection()))
        {
            cancellation.ThrowIfCancellationRequested();
            _tokens.Take();
        }
    }

    private bool IsAtConnection()
    {
        var ahead = _tokens;
        return ahead.Take().IsWord && ahead.Next.Kind == TokenKind.Dash;
    }
}
