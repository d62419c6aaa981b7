using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>Collects and checks the connections of one route. Its line may be megabytes long, so each is kept once.</summary>
internal sealed class ConnectionList(ProblemList problems)
{
    private readonly List<(Connection Connection, Token Token)> _connections = [];
    private readonly Dictionary<int, Place> _listed = [];

    public bool JoinsAStationToItself { get; private set; }

    public ValueList<Connection> ToValueList() => _connections.Select(listed => listed.Connection).ToValueList();

    public void Add(Connection connection, Link link)
    {
        var token = link.From.Through(link.To);
        int pair = (Math.Min(connection.From, connection.To) * Limits.Stations) + Math.Max(connection.From, connection.To);
        if (connection.From == connection.To)
        {
            JoinsAStationToItself = true;
            problems.Add(
                Rule.ConnectionToItself,
                token.Place,
                $"{token.Quoted} joins a station to itself; a connection joins two",
                link.Removal());
        }
        else if (!_listed.TryGetValue(pair, out var earlier))
        {
            _listed.Add(pair, token.Place);
            _connections.Add((connection, token));
        }
        else if (problems.HasRoomFor(Rule.RepeatedConnection))
        {
            problems.Add(
                Rule.RepeatedConnection,
                token.Place,
                $"{token.Quoted} is already on this route; a connection runs both ways, so once is enough",
                link.Removal(),
                earlier);
        }
    }

    /// <summary>Reports a start that is off the route, and each piece that is not joined to the rest.</summary>
    public bool IsWhole(int? start, Token startToken)
    {
        if (_connections.Count == 0)
        {
            return true;
        }

        int anchor = start ?? _connections[0].Connection.From;
        bool isWhole = PieceAround(anchor).Count > 1;
        if (!isWhole)
        {
            problems.Add(
                Rule.StartOffRoute,
                startToken.Place,
                $"the route does not pass through {startToken.Quoted}; a train starts at one of its route's stations");
            anchor = _connections[0].Connection.From;
        }

        var seen = PieceAround(anchor);
        foreach (var (connection, token) in _connections.Where(listed => !seen.Contains(listed.Connection.From)))
        {
            problems.Add(
                Rule.RouteInPieces,
                token.Place,
                $"{token.Quoted} is not joined to the rest of the route; connect it, or give it a route of its own");
            (seen, isWhole) = (seen.With(PieceAround(connection.From)), false);
        }

        return isWhole;
    }

    private BitSet PieceAround(int station)
    {
        var piece = default(BitSet).With(station);
        for (BitSet known = default; known != piece;)
        {
            known = piece;
            foreach (var ((from, to), _) in _connections)
            {
                piece = piece.Contains(from) || piece.Contains(to) ? piece.With(from).With(to) : piece;
            }
        }

        return piece;
    }
}
