using System.Text.Json.Nodes;
using TrainEmpire.LanguageServer.Documents;
using TrainEmpire.LanguageServer.Protocol;
using TrainEmpire.Syntax;

namespace TrainEmpire.LanguageServer.Features;

/// <summary>Semantic tokens. Unlike a grammar, the tree can tell a title from a route, and a station called 7 from a number.</summary>
internal sealed class Colouring(TextLines lines)
{
    private readonly List<int> _data = [];
    private TextPosition _last;

    // In the order of the legend.
    private enum TokenType
    {
        Comment,
        Number,
        Operator,
        String,
        Type,
        Variable,
    }

    public static JsonObject Legend => new()
    {
        ["tokenTypes"] = new JsonArray("comment", "number", "operator", "string", "type", "variable"),
        ["tokenModifiers"] = new JsonArray("declaration"),
    };

    /// <param name="range">Null for the whole text.</param>
    public static SemanticTokens Of(Snapshot snapshot, TextRange? range)
    {
        int start = range is null ? 0 : snapshot.Lines.IndexOf(range.Start);
        int end = range is null ? int.MaxValue : snapshot.Lines.IndexOf(range.End);
        var tokens = new Colouring(snapshot.Lines);
        foreach (var line in snapshot.Tree.Lines.SkipWhile(line => line.Line.End < start))
        {
            tokens.AddComments(line.Line.LeadingTrivia);
            if (line.Line.Start > end)
            {
                return new SemanticTokens(tokens._data);
            }

            foreach (var node in line.Nodes)
            {
                if (!node.IsMissing && TypeOf(node) is { } type)
                {
                    tokens.Add(
                        node.Span.Start, node.Span.Length, type, isDeclaration: node.Role is Role.StationName or Role.ScenarioName);
                }
            }

            tokens.AddComments(line.Line.TrailingTrivia);
        }

        tokens.AddComments(snapshot.Tree.EndTrivia);
        return new SemanticTokens(tokens._data);
    }

    private static TokenType? TypeOf(Node node) => node.Role switch
    {
        _ when node.NamesStation => TokenType.Variable,
        Role.ScenarioCount or Role.StationCount or Role.RouteCount or Role.Fuel or Role.X or Role.Y or Role.Value => TokenType.Number,
        Role.Dash => TokenType.Operator,
        Role.Title => TokenType.String,
        Role.ScenarioName => TokenType.Type,
        _ => null,
    };

    private void AddComments(IEnumerable<Trivia> trivia)
    {
        foreach (var comment in trivia.Where(piece => piece.Kind == TriviaKind.Comment))
        {
            Add(comment.Start, comment.Length, TokenType.Comment, isDeclaration: false);
        }
    }

    /// <summary>A token is five numbers, and its position counts from the token before.</summary>
    private void Add(int start, int length, TokenType type, bool isDeclaration)
    {
        var position = lines.PositionOf(start);
        int down = position.Line - _last.Line;
        _data.AddRange(down, position.Character - (down == 0 ? _last.Character : 0), length, (int)type, isDeclaration ? 1 : 0);
        _last = position;
    }
}
