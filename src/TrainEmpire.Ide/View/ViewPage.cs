using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace TrainEmpire.Ide.View;

/// <summary>Writes the view as one HTML file that needs no network: the files of the Page folder, and a scenario as JSON.</summary>
internal static class ViewPage
{
    public static string Of(ScenarioView scenario)
    {
        string style = PageFiles.Style, script = PageFiles.Script;

        // The serializer escapes '<', so no name can end the script element that holds the data.
        string data = JsonSerializer.Serialize(scenario, ViewJson.Default.ScenarioView);
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src {Hash(style)}; script-src {Hash(script)}">
            <title>{WebUtility.HtmlEncode(scenario.Name)}</title>
            <style>{style}</style>
            </head>
            <body>
            <noscript>This page needs JavaScript to show the map.</noscript>
            <script type="application/json" id="scenario">{data}</script>
            <script type="module">{script}</script>
            </body>
            </html>

            """.ReplaceLineEndings("\n");
    }

    /// <summary>The source by which a content security policy allows one inline style or script, and no other.</summary>
    private static string Hash(string text) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}'";
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(ScenarioView))]
internal sealed partial class ViewJson : JsonSerializerContext;
