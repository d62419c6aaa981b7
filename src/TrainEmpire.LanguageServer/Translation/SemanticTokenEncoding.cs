using System.Text.Json.Nodes;
using TrainEmpire.Ide.Features;
using TrainEmpire.LanguageServer.Documents;
using TrainEmpire.LanguageServer.Protocol;

namespace TrainEmpire.LanguageServer.Translation;

/// <summary>Writes classified tokens as the protocol's array of numbers.</summary>
internal static class SemanticTokenEncoding
{
    private const int DeclarationModifier = 1;

    /// <summary>A token's type is sent as its index in this legend, which is its value in <see cref="TokenClass"/>.</summary>
    public static JsonObject Legend => new()
    {
        ["tokenTypes"] = new JsonArray([.. Enum.GetValues<TokenClass>().Select(JsonNode (tokenClass) => TypeOf(tokenClass))]),
        ["tokenModifiers"] = new JsonArray("declaration"),
    };

    /// <summary>Each token takes five numbers, and its position counts from that of the token before it.</summary>
    public static SemanticTokens Encode(IEnumerable<ClassifiedToken> tokens, TextLines lines)
    {
        List<int> data = [];
        TextPosition previous = default;
        foreach (var (span, tokenClass, isDeclaration) in tokens)
        {
            var position = lines.PositionOf(span.Start);
            int down = position.Line - previous.Line, across = position.Character - (down == 0 ? previous.Character : 0);
            data.AddRange(down, across, span.End - span.Start, (int)tokenClass, isDeclaration ? DeclarationModifier : 0);
            previous = position;
        }

        return new SemanticTokens(data);
    }

    private static string TypeOf(TokenClass tokenClass) => tokenClass switch
    {
        TokenClass.Comment => "comment",
        TokenClass.Number => "number",
        TokenClass.Dash => "operator",
        TokenClass.Title => "string",
        TokenClass.ScenarioName => "type",
        _ => "variable",
    };
}
