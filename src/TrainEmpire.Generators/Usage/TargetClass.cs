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
    private const string Library = "TrainEmpire";

    private static readonly string[] LibraryTypes = [nameof(Scenario), nameof(Move)];

    /// <summary>Whether the framework has <c>ExcludeFromCodeCoverageAttribute</c>. .NET Standard 1 does not.</summary>
    public bool CanExcludeFromCoverage { get; private init; }

    /// <summary>
    /// Whether the project has nullable warnings on. The compiler then analyzes generated code for them too, unless told not to.
    /// </summary>
    public bool HasNullableWarnings { get; private init; }

    /// <summary>Whether the project references the library, to whose types the generated ones then convert.</summary>
    public bool ReferencesLibrary { get; private init; }

    /// <summary>The types whose short names the project's own declarations would hide from the code in <c>Plan</c> and <c>Map</c>.</summary>
    public ValueList<string> HiddenNames { get; private init; } = ValueList<string>.Empty;

    public string? Alias => NeedsAlias ? $"global using {Name} = {FullName};" : null;

    public string FullName => Namespace.Length == 0 ? $"global::{Name}" : $"global::{Namespace}.{Name}";

    /// <summary>Null in a project with no .trains file. It gets no class, so that it can use the class of a project that it tests.</summary>
    public static TargetClass? In(Compilation compilation, ProjectSettings settings)
    {
        if (!settings.HasFiles)
        {
            return null;
        }

        string space = string.Join(".", settings.Namespace.Select(Identifiers.Escape));
        string accessibility = settings.IsPublic ? "public" : "internal";
        var container = settings.Namespace.Aggregate<string, INamespaceSymbol?>(
            compilation.GlobalNamespace, (outer, part) => outer?.GetMembers(part).OfType<INamespaceSymbol>().FirstOrDefault());
        var existing = container?.GetMembers(settings.ClassName).FirstOrDefault(symbol => Conflicts(symbol, compilation, settings));
        bool needsAlias = settings.AllowsAlias && space.Length > 0 && WantsAlias(compilation, settings.ClassName);

        // An alias cannot have the name of a top-level namespace, and the generated code would declare that namespace.
        var clash = needsAlias && settings.Namespace[0] == settings.ClassName
            ? Taken(
                $"top-level statements cannot reach the generated class '{settings.ClassName}', because its namespace starts with that name")
            : ClashWith(existing, accessibility);
        return new TargetClass(space, settings.ClassName, accessibility, settings.Members, needsAlias, clash)
        {
            ReferencesLibrary = SeesLibrary(compilation),
            HiddenNames = container is null ? ValueList<string>.Empty : HiddenIn(container, settings),
            HasNullableWarnings = compilation is CSharpCompilation { LanguageVersion: >= LanguageVersion.CSharp8 }
                && compilation.Options.NullableContextOptions.WarningsEnabled(),
            CanExcludeFromCoverage = compilation.GetTypesByMetadataName("System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverageAttribute")
                .Count(attribute => compilation.IsSymbolAccessibleWithin(attribute, compilation.Assembly)) == 1,
        };
    }

    private static ValueList<string> HiddenIn(INamespaceSymbol container, ProjectSettings settings)
    {
        INamedTypeSymbol[] parts = [.. container.GetTypeMembers(settings.ClassName)];
        INamedTypeSymbol[] nested = [.. parts.SelectMany(part => part.GetTypeMembers())];
        IEnumerable<ISymbol> inScope = [.. container.GetTypeMembers("IReadOnlyList"), .. nested, .. nested.SelectMany(type => type.GetMembers())];
        return inScope.Select(symbol => symbol.Name).Intersect(settings.Members.Names.Except(ClassMembers.Catalogs).Append("IReadOnlyList")).ToValueList();
    }

    /// <summary>Whether <c>global::TrainEmpire.Scenario</c> and <c>Move</c> mean the library's types, and nothing else.</summary>
    private static bool SeesLibrary(Compilation compilation) =>
        compilation.GlobalNamespace.GetMembers(Library).ToArray() is { Length: 1 } found && found[0] is INamespaceSymbol space
        && LibraryTypes.All(name => space.GetMembers(name).ToArray() is { Length: 1 } types
            && types[0] is INamedTypeSymbol { DeclaredAccessibility: Microsoft.CodeAnalysis.Accessibility.Public, ContainingAssembly.Name: Library } type
            && !SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, compilation.Assembly));

    private static bool WantsAlias(Compilation compilation, string name) =>
        compilation is CSharpCompilation { LanguageVersion: >= LanguageVersion.CSharp10 }
        && compilation.Assembly.GlobalNamespace.GetTypeMembers(WellKnownMemberNames.TopLevelStatementsEntryPointTypeName)
            .Any(program => !program.GetMembers(WellKnownMemberNames.TopLevelStatementsEntryPointMethodName).IsEmpty)
        && !compilation.GlobalNamespace.GetMembers(name).Any(symbol => compilation.IsSymbolAccessibleWithin(symbol, compilation.Assembly))
        && !compilation.SyntaxTrees.Any(
            tree => tree.GetCompilationUnitRoot().Usings.Any(directive => directive.Alias?.Name.Identifier.ValueText == name));

    private static bool Conflicts(INamespaceOrTypeSymbol symbol, Compilation compilation, ProjectSettings settings) =>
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

    private static Problem? ClashWith(INamespaceOrTypeSymbol? existing, string accessibility) => existing is null ? null : Taken(
        $"the generated {accessibility} class cannot be called '{existing.ToDisplayString()}', because "
        + (existing.IsNamespace ? "that is a namespace" : $"'{existing.ContainingAssembly.Name}' has a type of that name"));

    private static Problem Taken(string cause) =>
        new(Rule.NameClash, SourceSpan.StartOfFile, $"{cause}; set the property TrainEmpireClassName or TrainEmpireNamespace");
}
