using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace TrainEmpire.Tests.Ide.View;

/// <summary>The parts of an HTML page that <c>draw</c> writes, cut where a browser would cut them.</summary>
internal sealed record Page(string Html)
{
    public JsonNode Scenario => JsonNode.Parse(Between("""<script type="application/json" id="scenario">""", "</script"));

    public string Script => Between("""<script type="module">""", "</script");

    public string Style => Between("<style>", "</style");

    public string Title => Between("<title>", "</title");

    public string Policy => Between("Content-Security-Policy\" content=\"", "\"");

    private string Between(string start, string end) =>
        Regex.Match(Html, $"{Regex.Escape(start)}(.*?){end}", RegexOptions.Singleline | RegexOptions.IgnoreCase).Groups[1].Value;
}
