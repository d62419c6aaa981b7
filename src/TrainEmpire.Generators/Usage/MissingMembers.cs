using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TrainEmpire.Diagnostics;
using TrainEmpire.Generators.Inputs;
using TrainEmpire.Generators.Solving;

namespace TrainEmpire.Generators.Usage;

/// <summary>
/// An error can hide a scenario's name, or how many scenarios there are. The project's code still tells what it expects of
/// the file, so each name that it uses gets a placeholder, and shows the error in place of "no such member".
/// </summary>
internal static class MissingMembers
{
    /// <summary>The properties of a plan or a map. In <c>Plan.File.Count</c>, the last name is not a scenario's.</summary>
    private static readonly string[] Properties = ["Count", "Fuel", "Stations", "Routes"];

    public static ValueList<SolvedFile> AddTo(ValueList<SolvedFile> files, Compilation compilation, CancellationToken cancellation) =>
        files.Select(file => file.FirstError is { } cause ? AddTo(file, cause, compilation, cancellation) : file).ToValueList();

    private static SolvedFile AddTo(SolvedFile file, Problem cause, Compilation compilation, CancellationToken cancellation)
    {
        var uses = ScenariosUsedIn(file.LogicalPath, compilation, cancellation).ToList();
        var named = uses.OfType<string>().Where(name => Identifiers.IsPlain(name) && name != file.LogicalPath.Name).ToList();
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
    /// For each <c>Score.File</c>, <c>Plan.File</c> and so on, the scenario that is named after it, or null if it is used as a value.
    /// The class does not exist yet, so the uses are found by their syntax alone.
    /// </summary>
    private static IEnumerable<string?> ScenariosUsedIn(LogicalPath file, Compilation compilation, CancellationToken cancellation) =>
        from tree in compilation.SyntaxTrees
        where tree.GetText(cancellation).ToString().Contains(file.Name)
        from access in tree.GetRoot(cancellation).DescendantNodes().OfType<MemberAccessExpressionSyntax>()
        where access.Name.Identifier.ValueText.StartsWith(file.Name, StringComparison.Ordinal)
        from catalog in ClassMembers.Catalogs
        where NamesFromTheEnd(access).Take(file.Names.Count + 1).Reverse().SequenceEqual([catalog, .. ClassMembers.NamesIn(catalog, file.Names)])
        select ScenarioAfter(access, catalog);

    private static IEnumerable<string> NamesFromTheEnd(ExpressionSyntax dotted)
    {
        for (ExpressionSyntax? rest = dotted; rest is not null; rest = (rest as MemberAccessExpressionSyntax)?.Expression)
        {
            yield return rest.GetLastToken().ValueText;
        }
    }

    private static string? ScenarioAfter(MemberAccessExpressionSyntax use, string catalog) =>
        use.Parent is MemberAccessExpressionSyntax { Parent: not InvocationExpressionSyntax, Name.Identifier.ValueText: var name }
        && (catalog is "Score" or "Bound" || !Properties.Contains(name))
            ? name
            : null;
}
