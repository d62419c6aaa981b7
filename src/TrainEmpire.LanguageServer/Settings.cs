using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using TrainEmpire.Diagnostics;
using TrainEmpire.LanguageServer.Protocol;

namespace TrainEmpire.LanguageServer;

/// <summary>The client's <c>initializationOptions</c>. A setting that makes no sense gets its default, and a warning for the user.</summary>
internal sealed class Settings
{
    private readonly List<string> _warnings = [];
    private readonly bool _showsContestLimits;

    public Settings(JsonElement options, ServerOptions defaults)
    {
        // Neovim sends an empty table as [].
        if (IsSet(options) && options.ValueKind != JsonValueKind.Object && !(options.ValueKind == JsonValueKind.Array && options.GetArrayLength() == 0))
        {
            Warn("initializationOptions", options, "an object", "The default settings are used.");
        }

        var limit = options.Member("searchLimit");
        SearchLimit = PositiveWholeNumber(limit) ?? defaults.SearchLimit;
        if (IsSet(limit) && PositiveWholeNumber(limit) is null)
        {
            Warn("searchLimit", limit, "a whole number above zero", $"The default, {Wording.Number(defaults.SearchLimit)}, is used.");
        }

        var contestLimits = options.Member("contestLimits");
        bool isBoolean = contestLimits.ValueKind is JsonValueKind.True or JsonValueKind.False;
        _showsContestLimits = isBoolean ? contestLimits.GetBoolean() : defaults.ShowsContestLimits;
        if (IsSet(contestLimits) && !isBoolean)
        {
            Warn("contestLimits", contestLimits, "true or false", "The default is used.");
        }

        var command = options.Member("lensCommand");
        LensCommand = string.IsNullOrWhiteSpace(command.AsString()) ? null : command.AsString();
        if (IsSet(command) && LensCommand is null)
        {
            Warn("lensCommand", command, "the name of a command", "A click on a score shows its plan.");
        }
    }

    public long SearchLimit { get; }

    /// <summary>A command of the client, which a click on a code lens runs with the document's URI and the line.</summary>
    public string? LensCommand { get; }

    public IReadOnlyList<string> Warnings => _warnings;

    public bool Shows(Problem problem) => problem.Rule.IsEnabledByDefault || (problem.Rule == Rule.PastContestLimits && _showsContestLimits);

    private static bool IsSet(JsonElement setting) => setting.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    /// <summary>JavaScript and Lua write a large number with an exponent. One that no <c>long</c> holds counts as the largest.</summary>
    private static long? PositiveWholeNumber(JsonElement setting) =>
        setting.ValueKind != JsonValueKind.Number || !setting.TryGetDouble(out double number) || number < 1 || !double.IsInteger(number) ? null
        : setting.TryGetInt64(out long exact) ? exact
        : double.ConvertToInteger<long>(number);

    private void Warn(string name, JsonElement value, string expected, string consequence)
    {
        string shown = Wording.Printable(Wording.Shortened(Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8Value(value))));
        _warnings.Add($"Train Empire: {name} takes {expected}, not {shown}. {consequence}");
    }
}
