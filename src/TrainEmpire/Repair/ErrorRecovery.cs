using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Repair;

/// <summary>
/// Replaces each cascade of errors with one error that names its root cause. Only files with errors come here, so a valid file
/// may use any station name, even "//" or "=======".
/// </summary>
internal sealed class ErrorRecovery(Binding binding, ScenarioCache? cache, CancellationToken cancellation)
{
    /// <summary>The passes that find root causes. Each works on the lines and problems that the earlier ones have left.</summary>
    private static readonly Func<ErrorRecovery, IEnumerable<RootCause>>[] Passes =
    [
        ForeignSyntax.MergeConflicts,
        ForeignSyntax.ColourCodes,
        ForeignSyntax.SlashComments,
        ForeignSyntax.Arrows,
        ForeignSyntax.SplitNames,
        recovery => new TypoCorrector(recovery).FindTypos(),
        LostText.Truncation,
        LostText.UndecodableBytes,
    ];

    private readonly SyntaxTree _original = binding.Tree;
    private readonly List<RootCause> _causes = [];

    /// <summary>The file as it is bound with the patches so far.</summary>
    public Binding Binding { get; private set; } = binding;

    public SyntaxTree Tree => Binding.Tree;

    /// <summary>The file's text with the rewritten lines in it. Dropped lines stay, so that positions do not change.</summary>
    public string Text { get; private set; } = binding.Tree.Text;

    public IEnumerable<Line> Lines => Tree.Lines.Select(line => line.Line);

    /// <summary>The errors of the causes found so far, and the problems that those do not explain.</summary>
    public List<Problem> Problems { get; private set; } = [.. binding.File.Problems];

    private bool HasRoomForCause => _causes.Count(cause => cause.Error is not null) < ProblemList.MaxListed;

    public TrainsFile Run()
    {
        HashSet<int> suppressed = [];
        foreach (var pass in Passes)
        {
            List<Patch> patches = [];
            foreach (var cause in pass(this).TakeWhile(_ => HasRoomForCause))
            {
                bool isSuppressed = cause is { Error: { } own, SuppressesOthers: false } && suppressed.Contains(ScenarioOf(own));
                var error = isSuppressed ? null : cause.Error;
                _causes.Add(cause with { Error = error });
                patches.AddRange(cause.Patches);
                Problems = [.. Problems.Except(cause.Explains).Append(error).OfType<Problem>()];
            }

            if (patches.Count > 0)
            {
                Text = Edit.Apply(Text, patches.Select(patch => patch.Edit).Where(edit => edit.NewText.Length == edit.Length));
                Binding = Bind(Patch.Apply(Lines, patches));
                var suppressors = _causes.Where(cause => cause.SuppressesOthers);
                suppressed = [.. suppressors.SelectMany(cause => ScenariosOf(cause).Append(SyntaxTree.InPreamble))];
                var remaining = Binding.File.Problems.Where(problem => !suppressed.Contains(ScenarioOf(problem)));
                Problems = [.. _causes.Select(cause => cause.Error).OfType<Problem>(), .. remaining];
            }
        }

        var file = _causes.Count == 0 ? Binding.File : ToFile();
        return file with { Problems = file.Problems.Select(new AmbiguityCheck(this, _original).Apply).ToValueList() };
    }

    /// <summary>Parses and binds lines that are lexed already.</summary>
    public Binding Bind(IReadOnlyList<Line> lines, int scenariosElsewhere = 0) =>
        Binding.Of(Binding.File.Name, new Parser(lines, cancellation).Parse(Tree.Text), cache, cancellation, scenariosElsewhere);

    private int ScenarioOf(Problem problem) => Tree.IndexAt(problem.Span.Start);

    private IEnumerable<int> ScenariosOf(RootCause cause) => cause.InvalidLines.Select(line => Tree.IndexAt(line.Start));

    /// <summary>Lists the remaining problems, and gives each invalid scenario the first error that concerns it.</summary>
    private TrainsFile ToFile()
    {
        var listed = new ProblemList();
        Problems.ForEach(listed.Add);
        var causes = _causes.SelectMany(ScenariosOf, (cause, index) => (index, cause.Error)).ToLookup(one => one.index, one => one.Error);
        var errors = Problems.Where(problem => problem.IsError).ToLookup(ScenarioOf);
        var entries =
            from entry in Binding.File.Scenarios
            let index = Tree.IndexAt(entry.Span.Start)
            let error = errors[index].Concat(causes[index]).OfType<Problem>().OrderBy(one => one.Span.Start).FirstOrDefault()
                ?? _causes.FindLast(cause => cause.Explains.Contains(entry.Error))?.Error ?? entry.Error
            select entry.Scenario is null || causes.Contains(index) ? entry with { Scenario = null, Error = error } : entry;
        return new TrainsFile(Binding.File.Name, entries.ToValueList(), listed.InTextOrder());
    }
}
