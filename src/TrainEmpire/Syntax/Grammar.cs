namespace TrainEmpire.Syntax;

/// <summary>Parses one line as a given kind. Every token ends up in exactly one node.</summary>
internal static class Grammar
{
    public static IEnumerable<Node> Parse(Line line, LineKind kind) => kind switch
    {
        LineKind.Count => Fields(line, Role.ScenarioCount),
        LineKind.Name => Fields(line, Role.OpenBracket, Role.ScenarioName, Role.CloseBracket),
        LineKind.Header => Fields(line, Role.StationCount, Role.Comma, Role.RouteCount, Role.Comma, Role.Fuel),
        LineKind.Station => Fields(line, Role.StationName, Role.X, Role.Comma, Role.Y, Role.Destination, Role.Value),
        LineKind.Route => Route(line),
        _ => [new Node(kind == LineKind.Title ? Role.Title : Role.Skipped, line, 0, line.Count)],
    };

    public static Node StationNameOf(Line line) => new(Role.StationName, line, 0, NameLength(line[0]));

    /// <summary>
    /// Parses fields in a fixed order. After a missing field the others cannot be told apart, so they are missing
    /// too, and the remaining tokens are skipped.
    /// </summary>
    private static Node[] Fields(Line line, params ReadOnlySpan<Role> roles)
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

    /// <summary>
    /// The number of tokens in a station's name: all before the coordinates, or one if there are none. "New York" is
    /// parsed as one name, so that the binder can say what is wrong with it.
    /// </summary>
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

    /// <summary>The number of tokens in a destination. It is more than one in "New York 5" and "Gate-2 5".</summary>
    private static int DestinationLength(Token first)
    {
        var value = first.Line[first.Line.Count - 1];
        bool goesOn = IsText(first.Next) || (first.Next.IsDash && first.TouchesNext);
        return goesOn && value is { LooksNumeric: true, Previous.IsWord: true } ? value.Index - first.Index : 1;
    }

    private static IEnumerable<Node> Route(Line line)
    {
        // In "A -B" the start is A, and the connection lacks a station. In "A-B" and "A - B" the start is missing.
        var first = line[0];
        bool hasStart = first.IsWord && !(StartsConnection(first) && (first.TouchesNext || !first.Next.TouchesNext));
        for (Node? next = new(Role.Start, line, 0, hasStart ? 1 : 0); next is { } node; next = NextInRoute(node, node.Last.Next))
        {
            yield return node;
        }
    }

    /// <summary>The next node of a route. Tokens that do not fit are skipped, up to the next connection that follows a space.</summary>
    private static Node? NextInRoute(Node last, Token next) => last switch
    {
        { Role: Role.Dash } => new(Role.Stop, next.Line, next.Index, next.IsWord ? 1 : 0),
        _ when next.IsEnd => null,
        { Role: Role.Stop, IsMissing: false } when next.IsDash => new(Role.Dash, next.Line, next.Index, 1),
        _ when StartsConnection(next) => new(Role.Stop, next.Line, next.Index, 1),
        _ => new(Role.Skipped, next.Line, next.Index, SkippedLength(next)),
    };

    private static int SkippedLength(Token first) => first.LooksLikeComment
        ? first.Line.Count - first.Index
        : Skip(first.Next, token => token.Previous.TouchesNext || !StartsConnection(token)).Index - first.Index;

    private static bool StartsConnection(Token token) => token.IsWord && token.Next.IsDash;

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
