namespace TrainEmpire.Core.Syntax;

/// <summary>Parses one line as a given kind. Every token ends up in exactly one node.</summary>
internal static class Grammar
{
    private static readonly Role[] Count = [Role.ScenarioCount];
    private static readonly Role[] Name = [Role.OpenBracket, Role.ScenarioName, Role.CloseBracket];
    private static readonly Role[] Header = [Role.StationCount, Role.Comma, Role.RouteCount, Role.Comma, Role.Fuel];
    private static readonly Role[] Station = [Role.StationName, Role.X, Role.Comma, Role.Y, Role.Destination, Role.Value];

    public static IEnumerable<Node> Parse(Line line, LineKind kind) => kind switch
    {
        LineKind.Count => Fields(line, Count),
        LineKind.Name => Fields(line, Name),
        LineKind.Header => Fields(line, Header),
        LineKind.Station => Fields(line, Station),
        LineKind.Route => Route(line),
        _ => [new Node(kind == LineKind.Title ? Role.Title : Role.Skipped, line, 0, line.Count)],
    };

    public static Node StationNameOf(Line line) => new(Role.StationName, line, 0, NameLength(line[0]));

    /// <summary>Behind a missing part the others cannot be told apart, so they are missing too, and the rest is skipped.</summary>
    private static Node[] Fields(Line line, Role[] roles)
    {
        var nodes = new Node[roles.Length];
        int count = 0, next = 0;
        bool hasStopped = false;
        foreach (var role in roles)
        {
            if (role == Role.Comma && line.IsPasted)
            {
                hasStopped |= line[next - 1].TouchesNext;
                continue;
            }

            var node = nodes[count++] = new Node(role, line, next, hasStopped ? 0 : LengthOf(role, line[next]));
            hasStopped = node.IsMissing && role != Role.StationName;
            next += node.Count;
        }

        Array.Resize(ref nodes, count);
        return next == line.Count ? nodes : [.. nodes, new Node(Role.Skipped, line, next, line.Count - next)];
    }

    private static int LengthOf(Role role, Token first) => role switch
    {
        Role.Comma => first.Kind == TokenKind.Comma ? 1 : 0,
        Role.OpenBracket => first.Kind == TokenKind.OpenBracket ? 1 : 0,
        Role.CloseBracket => first.Kind == TokenKind.CloseBracket ? 1 : 0,
        Role.ScenarioName => first.IsWord ? Skip(first, token => token.Kind != TokenKind.CloseBracket).Index - first.Index : 0,
        Role.StationName => NameLength(first),
        Role.Destination => first.IsWord ? DestinationLength(first) : 0,
        _ => first.IsWord ? 1 : first.IsDash && first.Next.IsWord ? 2 : 0,
    };

    /// <summary>All that stands before "x,", or else one token. "New York" is a name, though not a legal one.</summary>
    private static int NameLength(Token first)
    {
        if (first.Line.IsPasted)
        {
            var x = Skip(first.Next, token => !StartsNumber(token));
            return first.Line.Count - x.Index >= 4 ? x.Index : 1;
        }

        // A comma between two words, as in "Paris,TX", was meant as part of the name. The bracket in "B [0,1]" was not.
        var end = Skip(first, at => !StartsPair(at) && (at.Kind != TokenKind.Comma || (IsText(at.Previous) && IsText(at.Next))));
        return StartsPair(end) && end.Previous.Kind != TokenKind.OpenBracket ? end.Index : 1;

        static bool StartsNumber(Token token) =>
            token.LooksNumeric || token is { IsDash: true, Next.LooksNumeric: true, Previous: not { IsWord: true, TouchesNext: true } };

        static bool StartsPair(Token token) => StartsNumber(token) && (token.IsDash ? token.Next : token).Next.Kind == TokenKind.Comma;
    }

    /// <summary>Several tokens in "New York 5" and "Gate-2 5".</summary>
    private static int DestinationLength(Token first)
    {
        var value = first.Line[first.Line.Count - 1];
        bool goesOn = IsText(first.Next) || (first.Next.IsDash && first.TouchesNext);
        return goesOn && value is { LooksNumeric: true, Previous.IsWord: true } ? value.Index - first.Index : 1;
    }

    private static IEnumerable<Node> Route(Line line)
    {
        // In "A -B" it is the connection that lacks a station, and not the route its start.
        var next = line[0];
        bool hasStart = next.IsWord && !(next.Next.IsDash && (next.TouchesNext || !next.Next.TouchesNext));
        yield return Take(Role.Start, hasStart ? 1 : 0);
        while (!next.IsEnd)
        {
            bool isSound = StartsConnection(next);
            if (isSound)
            {
                yield return Take(Role.Stop, 1);
            }

            while (isSound && next.IsDash)
            {
                yield return Take(Role.Dash, 1);
                isSound = next.IsWord;
                yield return Take(Role.Stop, isSound ? 1 : 0);
            }

            if (!isSound && !next.IsEnd)
            {
                bool isComment = next.LooksLikeComment;
                var resumption = Skip(next.Next, token => isComment || token.Previous.TouchesNext || !StartsConnection(token));
                yield return Take(Role.Skipped, resumption.Index - next.Index);
            }
        }

        static bool StartsConnection(Token token) => token.IsWord && token.Next.IsDash;

        Node Take(Role role, int count)
        {
            next = line[next.Index + count];
            return new Node(role, line, next.Index - count, count);
        }
    }

    private static bool IsText(Token token) => token is { IsWord: true, LooksNumeric: false };

    private static Token Skip(Token token, Func<Token, bool> goesOn)
    {
        while (!token.IsEnd && goesOn(token))
        {
            token = token.Next;
        }

        return token;
    }
}
