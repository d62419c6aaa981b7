using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;
using TrainEmpire.Text;

namespace TrainEmpire.Ide.Editing;

/// <summary>Applies the fixes of errors that have one candidate. A warning's fix would change a scenario that has no error.</summary>
internal sealed class Fixer(string name, EncodedText content)
{
    private readonly List<Problem> _fixed = [];

    // Fixes that undo each other must not go round for ever.
    private readonly HashSet<int> _seen = [content.Text.GetHashCode()];

    public EncodedText Content { get; private set; } = content;

    public TrainsFile File { get; private set; } = TrainsReader.Read(name, content.Text);

    /// <summary>Works in rounds, since one fix may uncover the next, and a reading lists only so many errors.</summary>
    /// <returns>The errors that were fixed, each at its place in its round.</returns>
    public IReadOnlyList<Problem> Run()
    {
        Problem[] errors;
        do
        {
            errors = [.. File.Problems.Where(CanFix)];
        }
        while (errors.Length > 0 && (TryFix(NonOverlapping(errors)) || errors.Any(error => TryFix([error]))));

        return _fixed;
    }

    private static IEnumerable<Edit> EditsOf(Problem error) => error.Fix?.Edits ?? Enumerable.Empty<Edit>();

    /// <summary>The errors whose fixes do not touch those before.</summary>
    private static List<Problem> NonOverlapping(Problem[] errors)
    {
        List<Problem> apart = [];
        foreach (var error in errors)
        {
            if (!apart.SelectMany(EditsOf).Any(taken => EditsOf(error).Any(edit => edit.Start <= taken.End && taken.Start <= edit.End)))
            {
                apart.Add(error);
            }
        }

        return apart;
    }

    private bool CanFix(Problem problem) => problem is { IsError: true, Fix: { IsSafe: true } fix } && fix.Edits.All(Content.CanTake);

    private bool TryFix(List<Problem> errors)
    {
        var content = Content.With(errors.SelectMany(EditsOf));
        var file = TrainsReader.Read(name, content.Text);
        if (!Meaning.IsKept(File, file) || !_seen.Add(content.Text.GetHashCode()))
        {
            return false;
        }

        (Content, File) = (content, file);
        _fixed.AddRange(errors);
        return true;
    }
}
