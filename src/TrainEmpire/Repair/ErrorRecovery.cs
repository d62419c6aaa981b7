using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Repair;

/// <summary>One cause of errors, and the error that is reported for it.</summary>
internal sealed record RootCause(Problem? Error)
{
    /// <summary>The problems that it stands for.</summary>
    public IEnumerable<Problem> Explains { get; init; } = [];

    /// <summary>What to read in its place, so that other faults show and scenarios get their right numbers. No token moves.</summary>
    public IEnumerable<Patch> Patches { get; init; } = [];

    /// <summary>The lines whose scenarios get no score, because edited text is never solved.</summary>
    public IEnumerable<Line> InvalidLines { get; init; } = [];

    /// <summary>Whether the problems of those scenarios, and of the count of scenarios, may be false.</summary>
    public bool SuppressesOthers { get; init; }
}

/// <summary>
/// A faulty file under repair: one fault may leave many errors, and the user should see one. Only messages and fixes come of it.
/// A sound file never comes here, so its stations may have any name, even "//" or "=======".
/// </summary>
internal sealed class ErrorRecovery(Binding binding, ScenarioCache? cache, CancellationToken cancellation)
{
    /// <summary>The finders of causes. Each sees what those before it have left.</summary>
    private static readonly Func<ErrorRecovery, IEnumerable<RootCause>>[] Table =
    [
        ForeignSyntax.MergeConflicts,
        ForeignSyntax.ColourCodes,
        ForeignSyntax.SlashComments,
        ForeignSyntax.Arrows,
        ForeignSyntax.NamesInPieces,
        recovery => new TypoCorrector(recovery).FindTypos(),
        LostText.Truncation,
        LostText.UndecodableBytes,
    ];

    private readonly List<RootCause> _causes = [];

    public Binding Binding { get; private set; } = binding;

    public SyntaxTree Tree => Binding.Tree;

    /// <summary>The text, as far as its lines were rewritten.</summary>
    public string Text { get; private set; } = binding.Tree.Text;

    public IEnumerable<Line> Lines => Tree.Lines.Select(line => line.Line);

    /// <summary>The errors of the causes found so far, and the problems that those do not explain.</summary>
    public List<Problem> Problems { get; private set; } = [.. binding.File.Problems];

    public TrainsFile Run()
    {
        HashSet<int> suppressed = [];
        foreach (var find in Table)
        {
            List<Patch> patches = [];
            foreach (var cause in find(this).TakeWhile(_ => _causes.Count(found => found.Error is not null) < ProblemList.MaxListed))
            {
                var error = cause.Error is { } own && (cause.SuppressesOthers || !suppressed.Contains(Tree.IndexAt(own.Span.Start))) ? own : null;
                _causes.Add(cause with { Error = error });
                patches.AddRange(cause.Patches);
                Problems = [.. Problems.Except(cause.Explains).Append(error).OfType<Problem>()];
            }

            if (patches.Count > 0)
            {
                Text = Edit.Apply(Text, patches.Select(patch => patch.Edit).Where(edit => edit.NewText.Length == edit.Length));
                Binding = Bind(Patch.Apply(Lines, patches));
                suppressed = [.. _causes.Where(cause => cause.SuppressesOthers).SelectMany(cause => ScenariosOf(cause).Append(-1))];
                var left = Binding.File.Problems.Where(problem => !suppressed.Contains(Tree.IndexAt(problem.Span.Start)));
                Problems = [.. _causes.Select(cause => cause.Error).OfType<Problem>(), .. left];
            }
        }

        return _causes.Count == 0 ? Binding.File : ToFile();
    }

    /// <summary>Parses and binds lines that are lexed already.</summary>
    public Binding Bind(IReadOnlyList<Line> lines, int scenariosElsewhere = 0) =>
        Binding.Of(Binding.File.Name, new Parser(lines, cancellation).Parse(Tree.Text), cache, cancellation, scenariosElsewhere);

    private IEnumerable<int> ScenariosOf(RootCause cause) => cause.InvalidLines.Select(line => Tree.IndexAt(line.Start));

    private TrainsFile ToFile()
    {
        var listed = new ProblemList();
        Problems.ForEach(listed.Add);
        var causesByScenario = _causes.SelectMany(ScenariosOf, (cause, index) => (index, cause.Error)).ToLookup(one => one.index, one => one.Error);
        var errors = Problems.Where(problem => problem.IsError).ToLookup(error => Tree.IndexAt(error.Span.Start));
        var entries =
            from entry in Binding.File.Scenarios
            let index = Tree.IndexAt(entry.Span.Start)
            let error = errors[index].Concat(causesByScenario[index]).OfType<Problem>().OrderBy(one => one.Span.Start).FirstOrDefault()
                ?? _causes.FindLast(cause => cause.Explains.Contains(entry.Error))?.Error ?? entry.Error
            select entry.Scenario is null || causesByScenario.Contains(index) ? entry with { Scenario = null, Error = error } : entry;
        return new TrainsFile(Binding.File.Name, entries.ToValueList(), listed.InTextOrder());
    }
}
