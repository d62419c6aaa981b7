using TrainEmpire.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Semantics;

/// <summary>A tree and what it means. One typo may still give several errors here.</summary>
/// <param name="Errors">How many there are, listed or not.</param>
/// <param name="InvalidScenarios">The scenarios with an error.</param>
/// <param name="IsRefused">Whether the file is past a limit, and so was not bound.</param>
internal sealed record Binding(SyntaxTree Tree, TrainsFile File, int Errors, IReadOnlyList<ScenarioSyntax> InvalidScenarios, bool IsRefused = false)
{
    /// <param name="scenariosElsewhere">How many more scenarios there are, if the tree is of part of a file.</param>
    public static Binding Of(string name, SyntaxTree tree, ScenarioCache? cache, CancellationToken cancellation, int scenariosElsewhere = 0)
    {
        string most = Wording.Count(Limits.Scenarios, "scenario");
        string largest = $"{most} with {Limits.Stations} stations and {Limits.Routes} routes each";
        var excess = tree.Scenarios.ElementAtOrDefault(Limits.Scenarios)?.First.Span;
        if (excess is null && tree.Preamble.Count + tree.Scenarios.Sum(scenario => scenario.Lines.Count) <= Lexer.MaxLines)
        {
            return new Binder(name, tree, cache, cancellation).Bind(scenariosElsewhere);
        }

        string message = excess is null ? $"has more lines than the limit of {largest} allows" : $"is past the limit of {most}; split it";
        var refusal = new Problem(Rule.LimitPassed, excess ?? SourceSpan.StartOfFile, $"the file {message}");
        return new Binding(tree, TrainsFile.Refused(name, refusal), 1, tree.Scenarios, IsRefused: true);
    }
}

/// <summary>Checks a file's preamble, and gives its scenarios their C# names.</summary>
internal sealed class Binder(string fileName, SyntaxTree tree, ScenarioCache? cache, CancellationToken cancellation)
{
    private readonly ProblemList _problems = new();
    private readonly Dictionary<string, SourceSpan> _names = [];

    public Binding Bind(int scenariosElsewhere)
    {
        var count = BindPreamble();

        // A count that includes the fragments shows that they were meant as scenarios.
        int found = tree.Scenarios.Count;
        HashSet<ScenarioSyntax> fragments = [.. tree.Scenarios.Where(one => found != count?.Value && one is { Name: null, IsFragment: true })];
        List<ScenarioEntry> entries = [];
        List<ScenarioSyntax> faulty = [];
        int number = 0;
        foreach (var syntax in tree.Scenarios)
        {
            cancellation.ThrowIfCancellationRequested();
            _problems.FirstError = null;
            bool isFragment = fragments.Contains(syntax);
            string? name = isFragment || (syntax.Name is null && found - fragments.Count == 1) ? null : BindName(syntax, ++number);
            bool isNameAtFault = _problems.FirstError is not null;
            var scenario = cache is null || isNameAtFault ? BindScenario() : cache.GetOrBind(tree, syntax, _problems, BindScenario);
            if (!isFragment && !isNameAtFault)
            {
                entries.Add(new ScenarioEntry(name, syntax.First.Span, scenario)
                {
                    Label = syntax.Name?[Role.ScenarioName].First.Value.ToString(),
                    Description = DescriptionComments.Of(syntax, tree),
                    Error = _problems.FirstError,
                });
            }

            if (scenario is null)
            {
                faulty.Add(syntax);
            }

            Scenario? BindScenario() => new ScenarioBinder(syntax, _problems, cancellation).Bind(isNameAtFault);
        }

        // What lacks a clear header, or all below it, may be no more than stray lines.
        int doubtful = faulty.Count(syntax => !syntax.Body.Any() || syntax.Header is not { HasClearFields: true }
            || ScenarioBody.CountsIn(syntax.Header) is not ( >= 0, >= 0));
        if (count?.Value > found + scenariosElsewhere || count?.Value < found + scenariosElsewhere - doubtful)
        {
            count.Check(found + scenariosElsewhere, _problems);
        }

        if (found == 0 && _problems.Errors == 0)
        {
            const string Message = "the file holds no scenario; one starts with a header of stations, routes and fuel, as in '5,2,3'";
            _problems.Add(Rule.NoScenario, SourceSpan.StartOfFile, Message);
        }

        return new Binding(tree, new TrainsFile(fileName, entries.ToValueList(), _problems.InTextOrder()), _problems.Errors, faulty);
    }

    /// <summary>The count; null if there are several, because there is no telling which is meant.</summary>
    private DeclaredCount? BindPreamble()
    {
        var count = tree.Preamble.FirstOrDefault(line => line.Kind == LineKind.Count);
        bool isRepeated = false;
        foreach (var (kind, line) in tree.Preamble)
        {
            if (kind == LineKind.Stray)
            {
                isRepeated |= line.Shape.IsOneNumber;
                string message = line.Shape.IsOneNumber
                    ? $"the count of scenarios already stands on line {count?.Line.Number}; a header comes next, as in '5,2,3'"
                    : ScenarioBinder.WhyNoHeader(line);
                _problems.Add(Rule.MisplacedLine, line.Span, message);
            }
            else if (kind == LineKind.Title && Parser.IsConflictMark(line))
            {
                string message = $"{line.Quoted} is read as the file's title, but seems to be left over from a merge conflict";
                _problems.Add(Rule.ConflictMarkAsTitle, line.Span, message, new Fix("Remove the mark", new Edit(line.Span, "")));
            }
        }

        return count is null || isRepeated ? null : DeclaredCount.Of(FieldCheck.Check(count, _problems)[0], "scenario", Limits.Scenarios);
    }

    private string BindName(ScenarioSyntax syntax, int number)
    {
        var node = syntax.Name?[Role.ScenarioName];
        var span = node?.Span ?? syntax.First.Span;
        string name = CSharpName.InClass(fileName, node is { } word ? CSharpName.PascalCase(word.First.Value.ToString()) : $"Case{number}");
        if (syntax.Name is { } line && FaultOfName([.. line.Nodes]) is { } fault)
        {
            _problems.Add(fault);
        }
        else if (_names.TryGetValue(name, out var earlier))
        {
            string clash = $"this scenario and the one on line {earlier.Line} both get the C# name {Wording.Quote(name)}";
            _problems.Add(Rule.NameClash, span, $"{clash}; give one another [Name]", earlier: earlier);
        }
        else
        {
            _names.Add(name, span);
        }

        return name;
    }

    private static Problem? FaultOfName(Node[] nodes) => (nodes[1], nodes[nodes.Length - 1]) switch
    {
        var (name, _) when nodes[2].IsMissing => new(Rule.InvalidName, name.Line.Span, FieldCheck.FormOf(LineKind.Name).Text),
        ({ Span.Length: > CSharpName.MaxLength } name, _) =>
            new(Rule.LimitPassed, name.Span, $"a scenario's name is limited to {CSharpName.MaxLength} characters, because C# names are"),
        ({ Count: > 1 } name, _) when CSharpName.PascalCase(name.Text) is var joined =>
            new(Rule.InvalidName, name.Span, $"a name cannot hold a space, a hyphen or a comma; did you mean {Wording.Quote(joined)}?")
            {
                Fix = Fix.ChangeTo(joined, name.Span),
            },
        (_, { Role: Role.Skipped } rest) =>
            new(Rule.InvalidName, rest.Span, $"unexpected {rest.Quoted}; a scenario's name stands on a line of its own"),
        _ => null,
    };
}
