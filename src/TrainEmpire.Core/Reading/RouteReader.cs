using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>Reads one route's line.</summary>
internal sealed class RouteReader(Line line, StationNames names, ProblemList problems, CancellationToken cancellation)
{
    private const string ConnectionForm = "a connection is two stations with a hyphen between, as in 'A-B'";

    private readonly ConnectionList _connections = new(problems);
    private TokenCursor _tokens = line.Tokens;
    private bool _lacksAConnection;

    /// <summary>How many routes a faulty line seems to hold: none if it goes on from the line above, or two that were joined.</summary>
    public int RoutesMeant { get; private set; } = 1;

    /// <summary>The route, or null if it is faulty.</summary>
    public Route? Read()
    {
        if (HoldsNameInPieces())
        {
            return null;
        }

        var first = _tokens.Next;
        int? start = ReadStart();
        while (!_tokens.Next.IsEnd && !IsHopeless())
        {
            ReadChain();
        }

        // A connection that could not be read may be the very one that would join the others.
        if (_lacksAConnection || !_tokens.Next.IsEnd || !_connections.IsWhole(start, first) || _connections.JoinsAStationToItself || start is null)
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

    /// <summary>A name with a space or a hyphen in it makes nonsense of the connections around it.</summary>
    private bool HoldsNameInPieces()
    {
        Token? unknown = null;
        for (var tokens = _tokens; !tokens.Next.IsEnd; cancellation.ThrowIfCancellationRequested())
        {
            if (tokens.Take() is not { IsWord: true } word)
            {
                continue;
            }

            if (names.Knows(word))
            {
                unknown = null;
            }
            else if (names.IsPiece(word) || (unknown is { } before && names.ReportIfSplit(before, word)))
            {
                return true;
            }
            else
            {
                unknown = word;
            }
        }

        return false;
    }

    private bool IsHopeless()
    {
        cancellation.ThrowIfCancellationRequested();
        return (_lacksAConnection || _connections.JoinsAStationToItself) && (names.IsSwamped || !problems.HasRoomFor(Rule.MalformedRoute));
    }

    private int? ReadStart()
    {
        var ahead = _tokens;
        var first = ahead.Take();
        if (first.IsWord && ahead.Next.Kind == TokenKind.Dash && !names.Knows(first))
        {
            // It may be the start and the first station run together, and will be reported as unknown.
            return null;
        }

        if (first.IsWord && ahead.Next.Kind == TokenKind.Dash)
        {
            RoutesMeant = 0;
            var fix = new Fix($"Start the train at {first.Quoted}", first.Place, $"{first.Text} {first.Text}");
            problems.Add(
                Rule.MalformedRoute,
                first.Place,
                "the route has no starting station; it stands before the connections, as in 'A A-B B-E'",
                fix);
            return null;
        }

        return first.IsWord ? names.Find(_tokens.Take()) : null;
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

        for (var ahead = _tokens; first.IsWord && ahead.Take().IsWord && ahead.Next.Kind != TokenKind.Dash;)
        {
            _tokens = ahead;
        }

        var stray = first.Through(_tokens.Previous);
        RoutesMeant += stray == first && names.Knows(first) && _tokens.Next.IsWord ? 1 : 0;
        string fault = first.LooksLikeComment ? "a comment starts with '#'"
            : first.IsWord ? $"{stray.Quoted} is not a connection"
            : $"unexpected {stray.Quoted}";
        Malformed(stray, fault);
    }

    /// <summary>Reports a fault, and skips what clings to it.</summary>
    private void Malformed(Token token, string fault)
    {
        problems.Add(Rule.MalformedRoute, token.Place, $"{fault}; {ConnectionForm}");
        _lacksAConnection = true;
        while (!_tokens.Next.IsEnd && _tokens.Previous.Touches(_tokens.Next))
        {
            _tokens.Take();
        }
    }
}
