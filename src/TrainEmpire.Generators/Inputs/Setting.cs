using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.Diagnostics;
using TrainEmpire.Diagnostics;
using TrainEmpire.Text;

namespace TrainEmpire.Generators.Inputs;

/// <summary>An MSBuild property or a piece of item metadata. The value is null if it is not set.</summary>
internal sealed record Setting(string Name, string? Value)
{
    public static Setting Property(AnalyzerConfigOptions options, string name) =>
        Read(options, name, $"build_property.{name}_Base64", $"build_property.{name}");

    public static Setting Metadata(AnalyzerConfigOptions options, string name) =>
        Read(options, name, $"build_metadata.TrainsSetting.{name}_Base64", $"build_metadata.AdditionalFiles.{name}");

    /// <summary>The value as a search limit; null if it is not set or is no such thing.</summary>
    public long? AsSteps =>
        long.TryParse(Value, NumberStyles.None, CultureInfo.InvariantCulture, out long steps) && steps > 0 ? steps : null;

    /// <summary>The value as true or false; null if it is not set or is neither.</summary>
    public bool? AsFlag => Is("true") ? true : Is("false") ? false : null;

    public bool Is(string word) => word.Equals(Value, StringComparison.OrdinalIgnoreCase);

    /// <summary>An error, if the setting is set and is not valid.</summary>
    public Problem? Require(bool isValid, string expected) =>
        Value is null || isValid
            ? null
            : new Problem(Rule.InvalidSetting, SourceSpan.StartOfFile, $"the setting {Name} is {Wording.Quote(Value)}, but must be {expected}");

    public Problem? RequireSteps() => Require(AsSteps is not null, "a whole number of steps above zero, in digits alone");

    public Problem? RequireFlag() => Require(AsFlag is not null, "'true' or 'false'");

    /// <summary>The package's targets encode each value so that it arrives whole. Other build systems may pass the plain value.</summary>
    private static Setting Read(AnalyzerConfigOptions options, string name, string encodedKey, string plainKey)
    {
        string? value = options.TryGetValue(encodedKey, out string? encoded) && encoded.Length > 0
            ? Encoding.UTF8.GetString(Convert.FromBase64String(encoded))
            : options.TryGetValue(plainKey, out string? plain) ? plain : null;
        return new(name, value?.Trim() is { Length: > 0 } trimmed ? trimmed : null);
    }
}
