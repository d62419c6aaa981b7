using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using TrainEmpire.Diagnostics;

namespace TrainEmpire.Generators.Diagnostics;

/// <summary>The rules, as Roslyn describes them.</summary>
internal static class Descriptors
{
    public const string Category = "TrainEmpire";

    private static readonly string? DocsBaseAddress = typeof(Descriptors).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(metadata => metadata.Key == nameof(DocsBaseAddress))?.Value;

    public static ImmutableArray<DiagnosticDescriptor> All { get; } =
        ImmutableArray.CreateRange(Rule.All.Select(rule => Of(rule, rule.Title)));

    /// <summary>
    /// Errors cannot be turned down or off: a build must not pass with a score missing. C# Dev Kit drops what a build
    /// reports of an open file unless it is tagged as found at the compilation's end, though it does not analyze ours live.
    /// </summary>
    public static DiagnosticDescriptor Of(Rule rule, string message) => new(
        rule.Id,
        rule.Title,
        message,
        Category,
        rule.Severity switch
        {
            Severity.Error => DiagnosticSeverity.Error,
            Severity.Warning => DiagnosticSeverity.Warning,
            _ => DiagnosticSeverity.Info,
        },
        rule.IsEnabledByDefault,
        helpLinkUri: HelpLink(DocsBaseAddress, rule),
        customTags: rule.Severity == Severity.Error
            ? [WellKnownDiagnosticTags.CompilationEnd, WellKnownDiagnosticTags.NotConfigurable]
            : [WellKnownDiagnosticTags.CompilationEnd]);

    public static string? HelpLink(string? docsBaseAddress, Rule rule) =>
        string.IsNullOrEmpty(docsBaseAddress) ? null : $"{docsBaseAddress}diagnostics.md#{rule.Id.ToLowerInvariant()}";
}
