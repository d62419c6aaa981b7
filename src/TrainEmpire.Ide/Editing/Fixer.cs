using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;
using TrainEmpire.Text;

namespace TrainEmpire.Ide.Editing;

/// <summary>
/// Applies the safe fixes of a file's errors, and guesses too if asked. The safe fix of a warning is left to an editor, because it
/// would change a scenario that has no error.
/// </summary>
internal sealed class Fixer(string name, EncodedText content)
{
    private readonly List<Problem> _fixed = [];

    // The texts seen so far, so that fixes which undo each other cannot loop for ever.
    private readonly HashSet<int> _seen = [content.Text.GetHashCode()];

    public EncodedText Content { get; private set; } = content;

    public TrainsFile File { get; private set; } = TrainsReader.Read(name, content.Text);

    /// <summary>The problems of the current text whose fixes are guesses.</summary>
    public IEnumerable<Problem> Guesses => Fixable.Where(problem => problem.Fix is { IsSafe: false });

    private IEnumerable<Problem> SafeFixes => Fixable.Where(problem => problem is { IsError: true, Fix.IsSafe: true });

    private IEnumerable<Problem> Fixable => File.Problems.Where(problem => problem.Fix?.Edits.All(Content.CanTake) ?? false);

    /// <summary>
    /// Works in rounds, because one fix may uncover the next error, and only so many errors are listed at a time. Guesses wait
    /// until no safe fix is left, since a safe fix may make them needless.
    /// </summary>
    /// <returns>The problems that were fixed, each with its position in the text of its round.</returns>
    public IReadOnlyList<Problem> Run(bool appliesGuesses)
    {
        bool hasChanged;
        do
        {
            hasChanged = TryRound([.. SafeFixes]) || (appliesGuesses && TryRound([.. Guesses]));
        }
        while (hasChanged);

        return _fixed;
    }

    private static IEnumerable<Edit> EditsOf(Problem problem) => problem.Fix?.Edits ?? Enumerable.Empty<Edit>();

    /// <summary>Leaves out each problem whose fix overlaps or touches that of an earlier one.</summary>
    private static List<Problem> NonOverlapping(Problem[] problems)
    {
        List<Problem> chosen = [];
        foreach (var problem in problems)
        {
            if (!chosen.SelectMany(EditsOf).Any(taken => EditsOf(problem).Any(edit => edit.Start <= taken.End && taken.Start <= edit.End)))
            {
                chosen.Add(problem);
            }
        }

        return chosen;
    }

    /// <summary>Applies as many of the fixes as can go together. If that is rejected, applies the first that works alone.</summary>
    private bool TryRound(Problem[] problems) =>
        problems.Length > 0 && (TryFix(NonOverlapping(problems)) || problems.Any(problem => TryFix([problem])));

    private bool TryFix(List<Problem> problems)
    {
        var content = Content.With(problems.SelectMany(EditsOf));
        var file = TrainsReader.Read(name, content.Text);
        if (!Meaning.IsKept(File, file) || !_seen.Add(content.Text.GetHashCode()))
        {
            return false;
        }

        (Content, File) = (content, file);
        _fixed.AddRange(problems);
        return true;
    }
}
