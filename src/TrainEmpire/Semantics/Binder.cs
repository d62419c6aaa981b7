using TrainEmpire.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Semantics;

/// <summary>Binds a whole file: checks its preamble, gives each scenario its C# name, and has each scenario bound.</summary>
internal sealed class Binder(string fileName, SyntaxTree tree, ScenarioCache? cache, CancellationToken cancellation)
{
    private readonly ProblemList _problems = new();
    private readonly Dictionary<string, SourceSpan> _names = [];

    public Binding Bind(int scenariosElsewhere)
    {
        var count = BindPreamble();

        // Fragments get no number, so that stray lines do not rename later scenarios. But if the declared count includes
        // them, they were meant as scenarios.
        int found = tree.Scenarios.Count;
        HashSet<ScenarioSyntax> fragments =
            [.. tree.Scenarios.Where(one => found != count?.Value && one is { Name: null, IsFragment: true })];
        List<ScenarioEntry> entries = [];
        List<ScenarioSyntax> invalid = [];
        int number = 0;
        foreach (var syntax in tree.Scenarios)
        {
            cancellation.ThrowIfCancellationRequested();
            _problems.FirstError = null;
            bool isFragment = fragments.Contains(syntax);
            string? name = isFragment || (syntax.Name is null && found - fragments.Count == 1) ? null : BindName(syntax, ++number);
            bool hasNameError = _problems.FirstError is not null;
            var scenario = cache is null || hasNameError ? BindScenario() : cache.GetOrBind(tree, syntax, _problems, BindScenario);
            if (!isFragment && !hasNameError)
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
                invalid.Add(syntax);
            }

            Scenario? BindScenario() => new ScenarioBinder(syntax, _problems, cancellation).Bind(hasNameError);
        }

        // A scenario with no clear header or no body may be only stray lines, so the count is accepted with or without it.
        int doubtful = invalid.Count(syntax => !syntax.Body.Any() || syntax.Header is not { HasClearFields: true }
            || ScenarioBody.CountsIn(syntax.Header) is not ( >= 0, >= 0));
        if (count?.Value > found + scenariosElsewhere || count?.Value < found + scenariosElsewhere - doubtful)
        {
            var firstLines = tree.Scenarios.Select(scenario => scenario.First);
            count.Check(found + scenariosElsewhere, () => count.IsUnbrokenRun(firstLines, tree.Lines), _problems);
        }

        if (found == 0 && _problems.Errors == 0)
        {
            const string Message = "the file holds no scenario; one starts with a header of stations, routes and fuel, as in '5,2,3'";
            _problems.Add(Rule.NoScenario, SourceSpan.StartOfFile, Message);
        }

        return new Binding(tree, new TrainsFile(fileName, entries.ToValueList(), _problems.InTextOrder()), _problems.Errors, invalid);
    }

    /// <summary>
    /// Returns the declared count of scenarios. It is null if there is none, or if there are several and any may be the intended one.
    /// </summary>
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
            else if (kind == LineKind.Title)
            {
                TitleLints.Report(line, tree, _problems);
            }
        }

        return count is null || isRepeated ? null : DeclaredCount.Of(FieldCheck.Check(count, _problems)[0], "scenario", Limits.Scenarios);
    }

    private string BindName(ScenarioSyntax syntax, int number)
    {
        var node = syntax.Name?[Role.ScenarioName];
        var span = node?.Span ?? syntax.First.Span;
        string name = CSharpName.InClass(fileName, node is { } word ? CSharpName.PascalCase(word.First.Value.ToString()) : $"Case{number}");
        if (syntax.Name is { } line && ErrorInName([.. line.Nodes], syntax) is { } error)
        {
            _problems.Add(error);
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

    private Problem? ErrorInName(Node[] nodes, ScenarioSyntax syntax) => (nodes[1], nodes[nodes.Length - 1]) switch
    {
        var (name, _) when nodes[2].IsMissing => new(Rule.InvalidName, name.Line.Span, FieldCheck.FormOf(LineKind.Name).Text),
        ({ Span.Length: > CSharpName.MaxLength } name, _) =>
            new(Rule.LimitPassed, name.Span, $"a scenario's name is limited to {CSharpName.MaxLength} characters, because C# names are"),
        ({ Count: > 1 } name, _) when CSharpName.PascalCase(name.Text) is var joined =>
            new(Rule.InvalidName, name.Span, $"a name cannot hold a space, a hyphen or a comma; did you mean {Wording.Quote(joined)}?")
            {
                // The separator may have been typed for a letter, and no other line has the name to confirm it.
                Fix = Fix.ChangeTo(joined, name.Span).SafeIf(false),
            },
        (_, { Role: Role.Skipped } rest) =>
            new(Rule.InvalidName, rest.Span, $"unexpected {rest.Quoted}; a scenario's name stands on a line of its own")
            {
                Fix = syntax.Header is { Line: var header } ? LabelWithText.Of(rest.Line, tree)?.MoveAbove(header) : null,
            },
        _ => null,
    };
}
