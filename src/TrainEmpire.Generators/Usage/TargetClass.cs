using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TrainEmpire.Diagnostics;
using TrainEmpire.Generators.Inputs;
using TrainEmpire.Text;

namespace TrainEmpire.Generators.Usage;

/// <summary>The class that holds all that is generated, and how it fits into the project.</summary>
/// <param name="NeedsAlias">Whether top-level statements need a global alias to reach it.</param>
/// <param name="Clash">The error, if its name is taken.</param>
internal sealed record TargetClass(
    string Namespace, string Name, string Accessibility, ClassMembers Members, bool NeedsAlias, Problem? Clash)
{
    /// <summary>A project with no file gets nothing, so that it can see the class of a project that it tests.</summary>
    public bool IsWanted { get; private init; }

    /// <summary>Whether the framework has the attribute for it, which .NET Standard 1 does not.</summary>
    public bool CanExcludeFromCoverage { get; private init; }

    /// <summary>
    /// Whether the project has nullable warnings on. The compiler then analyzes generated code for them too, unless told not to.
    /// </summary>
    public bool HasNullableWarnings { get; private init; }

    public string? Alias => NeedsAlias ? $"global using {Name} = {FullName};" : null;

    public string FullName => Namespace.Length == 0 ? $"global::{Name}" : $"global::{Namespace}.{Name}";

    public static TargetClass In(Compilation compilation, ProjectSettings settings)
    {
        string space = string.Join(".", settings.Namespace.Select(Identifiers.Escape));
        string accessibility = settings.IsPublic ? "public" : "internal";
        var container = settings.Namespace.Aggregate<string, INamespaceSymbol?>(
            compilation.GlobalNamespace, (outer, part) => outer?.GetMembers(part).OfType<INamespaceSymbol>().FirstOrDefault());
        var rival = container?.GetMembers(settings.ClassName).FirstOrDefault(symbol => StandsInTheWay(symbol, compilation, settings));
        bool needsAlias = settings.AllowsAlias && space.Length > 0 && WantsAlias(compilation, settings.ClassName);

        // The generated code itself would put a namespace in the alias's way.
        var clash = needsAlias && settings.Namespace[0] == settings.ClassName
            ? Taken(
                $"top-level statements cannot reach the generated class '{settings.ClassName}', because its namespace starts with that name")
            : ClashWith(rival, accessibility);
        return new TargetClass(space, settings.ClassName, accessibility, settings.Members, needsAlias, clash)
        {
            IsWanted = settings.HasFiles,
            HasNullableWarnings = compilation is CSharpCompilation { LanguageVersion: >= LanguageVersion.CSharp8 }
                && compilation.Options.NullableContextOptions.WarningsEnabled(),
            CanExcludeFromCoverage = compilation.GetTypesByMetadataName("System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverageAttribute")
                .Count(attribute => compilation.IsSymbolAccessibleWithin(attribute, compilation.Assembly)) == 1,
        };
    }

    private static bool WantsAlias(Compilation compilation, string name) =>
        compilation is CSharpCompilation { LanguageVersion: >= LanguageVersion.CSharp10 }
        && compilation.Assembly.GlobalNamespace.GetTypeMembers(WellKnownMemberNames.TopLevelStatementsEntryPointTypeName)
            .Any(program => !program.GetMembers(WellKnownMemberNames.TopLevelStatementsEntryPointMethodName).IsEmpty)
        && !compilation.GlobalNamespace.GetMembers(name).Any(symbol => compilation.IsSymbolAccessibleWithin(symbol, compilation.Assembly))
        && !compilation.SyntaxTrees.Any(
            tree => tree.GetCompilationUnitRoot().Usings.Any(directive => directive.Alias?.Name.Identifier.ValueText == name));

    private static bool StandsInTheWay(INamespaceOrTypeSymbol symbol, Compilation compilation, ProjectSettings settings) =>
        symbol is not INamedTypeSymbol type
        || (type is { Arity: 0, IsFileLocal: false }
            && compilation.IsSymbolAccessibleWithin(type, compilation.Assembly)
            && !IsAPart(type, compilation, settings));

    /// <summary>Whether the project declares a part of the class itself, to add members of its own.</summary>
    private static bool IsAPart(INamedTypeSymbol type, Compilation compilation, ProjectSettings settings) =>
        SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, compilation.Assembly)
        && type.DeclaringSyntaxReferences.All(part =>
            part.GetSyntax() is ClassDeclarationSyntax { Modifiers: var modifiers }
            && modifiers.Any(SyntaxKind.PartialKeyword)
            && !modifiers.Any(settings.IsPublic ? SyntaxKind.InternalKeyword : SyntaxKind.PublicKeyword));

    private static Problem? ClashWith(INamespaceOrTypeSymbol? rival, string accessibility) => rival is null ? null : Taken(
        $"the generated {accessibility} class cannot be called '{rival.ToDisplayString()}', because "
        + (rival.IsNamespace ? "that is a namespace" : $"'{rival.ContainingAssembly.Name}' has a type of that name"));

    private static Problem Taken(string cause) =>
        new(Rule.NameClash, SourceSpan.StartOfFile, $"{cause}; set the property TrainEmpireClassName or TrainEmpireNamespace");
}
