using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Repair;

/// <summary>
/// Marks an error's fix as a guess if changing one character at the error does as well, and means something else. With the stations
/// A and Leon, "ALeon" is one letter away from "Leon", but it may also be "A-Leon" with its dash dropped.
/// </summary>
/// <param name="tree">The tree of the unpatched text, which fixes refer to.</param>
internal sealed class AmbiguityCheck(ErrorRecovery recovery, SyntaxTree tree)
{
    /// <summary>Edits are tried in the first characters of an error, and within a margin around them.</summary>
    private const int MaxErrorLength = 24, Margin = 4;

    /// <summary>One typo seldom gives more errors than this on its own lines.</summary>
    private const int MaxErrors = 3;

    /// <summary>
    /// Enough for a hundred fixes in short lines, or about twenty in the longest routes. Fixes past that count as guesses until
    /// earlier errors are gone.
    /// </summary>
    private readonly Budget _budget = new(3_000_000);

    public Problem Apply(Problem problem) =>
        problem is { IsError: true, Fix: { IsSafe: true } fix } && IsAmbiguous(fix, problem.Span)
            ? problem with { Fix = fix.SafeIf(false) }
            : problem;

    /// <summary>Compares the scenarios. While other errors remain there may be none to compare, so the tokens are compared.</summary>
    private static bool MeanTheSame(Binding one, Binding other)
    {
        return one.Errors + other.Errors == 0
            ? ScenariosOf(one).SequenceEqual(ScenariosOf(other))
            : TokensOf(one).SequenceEqual(TokensOf(other));

        static IEnumerable<(string?, Scenario?)> ScenariosOf(Binding binding) =>
            binding.File.Scenarios.Select(entry => (entry.Name, entry.Scenario));

        static IEnumerable<(TokenKind, string)> TokensOf(Binding binding) => binding.Tree.Lines.SelectMany(line => line.Line.Tokens
            .Select(token => (token.Kind, token.IsWord ? Unicode.FoldCase(token.Name) : "")).Append((TokenKind.EndOfLine, "")));
    }

    private IEnumerable<Edit> EditsAt(SourceSpan error, Excerpt excerpt)
    {
        int end = error.Start + Math.Min(error.Length, MaxErrorLength) + Margin;
        return excerpt.ContextOf(tree.Text, excerpt.LineAt(error.Start), error.Start - Margin, end).OneCharacterEdits;
    }

    private bool IsAmbiguous(Fix fix, SourceSpan error)
    {
        var excerpt = new Excerpt(recovery, tree, Excerpt.IndexAt(tree, error.Start));
        int start = fix.Edits.Min(edit => edit.Start), end = fix.Edits.Max(edit => edit.End);
        if (start < excerpt.Start || end > excerpt.End)
        {
            // A fix that spans several scenarios, such as that for colour codes, undoes more than one typo could have caused.
            return false;
        }

        int length = excerpt.Lines.Sum(line => line.Span.Length);
        if (!_budget.TrySpend(length))
        {
            return true;
        }

        string fixedText =
            Edit.Apply(tree.Text.Substring(start, end - start), fix.Edits.Select(edit => edit with { Start = edit.Start - start }));
        var proposed = excerpt.PatchOf(Edit.Between(start, end, fixedText));
        var unfixed = excerpt.Bind([]);
        Binding? asProposed = null;

        // An error that stands for several may be far from the typo, so edits are also tried at those that it has replaced.
        var rivals = unfixed.File.Errors.Select(one => one.Span).Where(span => proposed.Touches(span.Start)).Take(MaxErrors).Prepend(error)
            .Distinct().SelectMany(span => EditsAt(span, excerpt)).Select(excerpt.PatchOf);
        var stations = excerpt.LikelyStations([]);
        HashSet<(Line, Line, string)> seen = [proposed.Key];
        foreach (var rival in rivals)
        {
            if (!_budget.TrySpend(rival.Length))
            {
                return true;
            }

            if (rival.LooksValid(stations) && seen.Add(rival.Key) && (!_budget.TrySpend(length) || DoesAsWell(rival)))
            {
                return true;
            }
        }

        return false;

        bool DoesAsWell(Patch rival) =>
            excerpt.Bind([rival]) is var asRival
            && asRival.Errors < unfixed.Errors
            && asRival.Errors <= (asProposed ??= excerpt.Bind([proposed])).Errors
            && !MeanTheSame(asRival, asProposed);
    }
}
