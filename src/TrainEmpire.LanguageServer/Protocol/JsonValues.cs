using System.Text.Json;

namespace TrainEmpire.LanguageServer.Protocol;

/// <summary>Reads JSON whose shape is not to be relied on.</summary>
internal static class JsonValues
{
    /// <returns>An undefined element if the JSON is no object, or has no such member.</returns>
    public static JsonElement Member(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty(name, out var member) ? member : default;

    public static string? AsString(this JsonElement json) =>
        json.ValueKind == JsonValueKind.String ? json.Deserialize(ProtocolJson.Default.String) : null;

    public static int? AsInt32(this JsonElement json) => json.ValueKind == JsonValueKind.Number && json.TryGetInt32(out int number) ? number : null;
}
