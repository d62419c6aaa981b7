using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TrainEmpire.Diagnostics;
using TrainEmpire.Text;

namespace TrainEmpire.Generators.Usage;

/// <summary>A problem in the project's C#.</summary>
internal sealed record CodeProblem(string Path, Problem Problem);

/// <summary>Finds code that reached another <c>Scenarios</c> through a using directive, and now gets the generated class.</summary>
internal static class HiddenTypes
{
    public static IEnumerable<CodeProblem> In(Compilation compilation, TargetClass target, CancellationToken cancellation)
    {
        if (!target.IsWanted || target.Clash is not null || !ImportsTheName(compilation, target, cancellation))
        {
            return [];
        }

        // The compiler knows best what a name means, so it is asked twice: without the class, and with an empty one.
        string part = $"static partial class {target.Name} {{ }}";
        var withClass = compilation.AddSyntaxTrees(CSharpSyntaxTree.ParseText(
            target.Alias + (target.Namespace.Length > 0 ? $"namespace {target.Namespace} {{ {part} }}" : part),
            (CSharpParseOptions)compilation.SyntaxTrees.First().Options,
            cancellationToken: cancellation));
        return
            from tree in compilation.SyntaxTrees
            where tree.GetText(cancellation).ToString().Contains(target.Name)
            let before = compilation.GetSemanticModel(tree)
            let after = withClass.GetSemanticModel(tree)
            from use in tree.GetRoot(cancellation).DescendantNodes().OfType<IdentifierNameSyntax>()
            where use.Identifier.ValueText == target.Name
            let problem = ProblemAt(use, before, after, target, cancellation)
            where problem is not null
            select new CodeProblem(tree.FilePath, problem);
    }

    /// <summary>A quick test that nearly every project fails, which spares it the binding.</summary>
    private static bool ImportsTheName(Compilation compilation, TargetClass target, CancellationToken cancellation) =>
        compilation.SyntaxTrees
            .SelectMany(tree => tree.GetCompilationUnitRoot(cancellation).Usings)
            .Where(directive => directive.Alias is null)
            .Select(directive => directive.NamespaceOrType.ToString().Replace("global::", ""))
            .Distinct()
            .Select(imported => imported.Split('.').Aggregate<string, INamespaceOrTypeSymbol?>(
                compilation.GlobalNamespace,
                (outer, part) => outer?.GetMembers(part.Trim().TrimStart('@')).OfType<INamespaceOrTypeSymbol>().FirstOrDefault()))
            .Any(imported => imported?.GetMembers(target.Name).Any(member => FullNameOf(member) != target.FullName) is true);

    private static Problem? ProblemAt(
        IdentifierNameSyntax use, SemanticModel before, SemanticModel after, TargetClass target, CancellationToken cancellation)
    {
        if (SymbolOf(use, before, cancellation) is not { } meant
            || SymbolOf(use, after, cancellation) is not INamedTypeSymbol generated
            || FullNameOf(generated) != target.FullName
            || FullNameOf(meant) == target.FullName)
        {
            return null;
        }

        var member = use.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Name,
            QualifiedNameSyntax qualified => qualified.Right,
            _ => null,
        };
        if (member is not null && SymbolOf(member, before, cancellation) is null)
        {
            return null;
        }

        // Code that still compiles may have been written for the generated class, and must gain no warning.
        bool compiles = member is null
            ? TakesAStaticClass(use.Parent)
            : target.Members.Names.Contains(member.Identifier.ValueText) || SymbolOf(member, after, cancellation) is not null;
        string cure = after.LookupNamespacesAndTypes(use.SpanStart, name: target.Name).FirstOrDefault() is IAliasSymbol
            ? "TrainEmpireGlobalAlias to false"
            : "TrainEmpireClassName to another name";
        var start = use.SyntaxTree.GetLineSpan(use.Span, cancellation).StartLinePosition;
        return new Problem(
            compiles ? Rule.HiddenType : Rule.NameClash,
            new SourceSpan(use.SpanStart, use.Span.Length, start.Line + 1, start.Character + 1),
            $"'{target.Name}' is the generated class here, which hides '{meant.ToDisplayString()}'; "
            + $"write that in full, or set the property {cure}");
    }

    private static bool TakesAStaticClass(SyntaxNode? context) => context
        is TypeOfExpressionSyntax
        or UsingDirectiveSyntax
        or ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } } };

    private static ISymbol? SymbolOf(SyntaxNode name, SemanticModel model, CancellationToken cancellation) =>
        model.GetSymbolInfo(name, cancellation) is var found ? found.Symbol ?? found.CandidateSymbols.FirstOrDefault() : null;

    private static string FullNameOf(ISymbol symbol) => symbol.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
}
