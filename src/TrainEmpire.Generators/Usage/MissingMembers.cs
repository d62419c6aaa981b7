using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TrainEmpire.Generators.Inputs;
using TrainEmpire.Generators.Solving;

namespace TrainEmpire.Generators.Usage;

/// <summary>
/// An error can hide a scenario's name, or how many scenarios there are. The project's code still tells what it expects of
/// the file, so each name that it uses gets a placeholder, and shows the error in place of "no such member".
/// </summary>
internal static class MissingMembers
{
    /// <summary>What may follow a plan or a map without naming a scenario.</summary>
    private static readonly string[] Properties = ["Count", "Fuel", "Stations", "Routes"];

    public static SolvedFile AddTo(SolvedFile file, Compilation compilation, ClassMembers members, CancellationToken cancellation)
    {
        if (file.FirstError is not { } cause)
        {
            return file;
        }

        var uses = UsesOf(file.Name, compilation, members, cancellation).Select(ScenarioBehind).ToList();
        var named = uses.OfType<string>().Where(name => Identifiers.IsPlain(name) && name != file.Name).ToList();
        if (named.Count > 0)
        {
            var kept = file.IsClass ? file.Members : ValueList<Member>.Empty;
            var missing = named.Except(kept.Select(member => member.Name)).OrderBy(name => name, StringComparer.Ordinal);
            int lastLine = kept.Select(member => member.Line).LastOrDefault();
            var added = missing.Select((name, i) => new Placeholder(name, lastLine + 1 + i, cause));
            return file with { Members = kept.Concat(added).ToValueList() };
        }

        bool lacksItsOwnName = file.Members.Count == 0 || (file.IsClass && uses.Count > 0);
        return lacksItsOwnName ? file with { Members = new([new Placeholder(null, cause.Span.Line, cause)]) } : file;
    }

    /// <summary>
    /// Each <c>Score.File</c>, <c>Plan.File</c> and so on. The class is not there yet to bind them, so they go by their look.
    /// </summary>
    private static IEnumerable<MemberAccessExpressionSyntax> UsesOf(
        string fileName, Compilation compilation, ClassMembers members, CancellationToken cancellation) =>
        from tree in compilation.SyntaxTrees
        where tree.GetText(cancellation).ToString().Contains(fileName)
        from access in tree.GetRoot(cancellation).DescendantNodes().OfType<MemberAccessExpressionSyntax>()
        let catalog = access.Expression.GetLastToken().ValueText
        where access.Name.Identifier.ValueText == ClassMembers.NameIn(catalog, fileName) && members.Catalogs.Contains(catalog)
        select access;

    /// <summary>The scenario that a use goes on to name, or null if it takes the file for a value.</summary>
    private static string? ScenarioBehind(MemberAccessExpressionSyntax use) =>
        use.Parent is MemberAccessExpressionSyntax { Parent: not InvocationExpressionSyntax, Name.Identifier.ValueText: var name }
        && (use.Expression.GetLastToken().ValueText is "Score" or "Bound" || !Properties.Contains(name))
            ? name
            : null;
}
