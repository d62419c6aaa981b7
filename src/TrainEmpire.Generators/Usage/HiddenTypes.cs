using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using TrainEmpire.Diagnostics;
using TrainEmpire.Generators.Diagnostics;
using TrainEmpire.Generators.Inputs;

namespace TrainEmpire.Generators.Usage;

/// <summary>Finds code that reached another <c>Scenarios</c> through a using directive, and now gets the generated class.</summary>
internal sealed class HiddenTypes(INamedTypeSymbol generated)
{
    /// <summary>Null if the generator has added no class to the project.</summary>
    public static HiddenTypes? For(Compilation compilation, ProjectSettings settings) =>
        settings.HasFiles
        && compilation.Assembly.GetTypeByMetadataName(string.Join(".", settings.Namespace.Append(settings.ClassName))) is { } type
        && type.Locations.Any(IsGenerated)
            ? new HiddenTypes(type)
            : null;

    public void Analyze(SyntaxNodeAnalysisContext context)
    {
        var (use, model) = ((IdentifierNameSyntax)context.Node, context.SemanticModel);
        if (use.Identifier.ValueText != generated.Name || IsQualified(use) || IsGenerated(use.GetLocation()))
        {
            return;
        }

        var bound = model.GetSymbolInfo(use, context.CancellationToken);
        if (!bound.CandidateSymbols.Append(bound.Symbol).Contains(generated, SymbolEqualityComparer.Default)
            || ImportedAt(use, model, context.CancellationToken) is not { } hidden)
        {
            return;
        }

        // Code that reaches the class through the user's own alias, or the user's own part of it, has not changed its meaning.
        var alias = model.LookupNamespacesAndTypes(use.SpanStart, name: generated.Name).OfType<IAliasSymbol>().FirstOrDefault();
        string? member = MemberAfter(use);
        if (!(alias?.Locations ?? generated.Locations).All(IsGenerated) || (member is not null && !Has(hidden, member)))
        {
            return;
        }

        // Code that still compiles may have been written for the generated class, so it gets a suggestion and no error.
        bool compiles = member is null ? TakesAStaticClass(use.Parent) : Has(generated, member);
        string remedy = alias is null ? "TrainEmpireClassName to another name" : "TrainEmpireGlobalAlias to false";
        string message = $"'{generated.Name}' is the generated class here, which hides '{hidden.ToDisplayString()}'; "
            + $"write that in full, or set the property {remedy}";
        context.ReportDiagnostic(Diagnostic.Create(Descriptors.Of(compiles ? Rule.HiddenType : Rule.NameClash, message), use.GetLocation()));

        bool Has(ISymbol owner, string name) =>
            owner is not INamespaceOrTypeSymbol type || !model.LookupSymbols(use.SpanStart, type, name).IsEmpty;
    }

    /// <summary>Roslyn gives a generated file a path that holds the generator's full name.</summary>
    private static bool IsGenerated(Location location) =>
        location.SourceTree?.FilePath.Contains("TrainEmpire.Generators.ScenariosGenerator") is true;

    private static bool IsQualified(IdentifierNameSyntax use) => use.GetFirstToken().GetPreviousToken().Kind()
        is SyntaxKind.DotToken or SyntaxKind.ColonColonToken;

    private static string? MemberAfter(IdentifierNameSyntax use) => use.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
        QualifiedNameSyntax qualified => qualified.Right.Identifier.ValueText,
        _ => null,
    };

    private static bool TakesAStaticClass(SyntaxNode? context) => context
        is TypeOfExpressionSyntax
        or UsingDirectiveSyntax
        or ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } } };

    /// <summary>What else the using directives in scope offer under the generated class's name.</summary>
    private ISymbol? ImportedAt(SyntaxNode use, SemanticModel model, CancellationToken cancellation) =>
        model.GetImportScopes(use.SpanStart, cancellation)
            .SelectMany(scope => scope.Imports)
            .SelectMany(import => import.NamespaceOrType.GetMembers(generated.Name))
            .Where(symbol => symbol is not (INamespaceSymbol or INamedTypeSymbol { Arity: > 0 }) && model.IsAccessible(use.SpanStart, symbol))
            .FirstOrDefault(symbol => !SymbolEqualityComparer.Default.Equals(symbol, generated));
}
