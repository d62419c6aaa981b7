using System.Text.RegularExpressions;
using TrainEmpire.Core.Reading;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Slips;

/// <summary>Turns away the guesses that are sure to fail, which is most. That is much quicker than reading the scenario again.</summary>
/// <param name="lines">The lines around the edits.</param>
internal sealed class Screening(List<Line> lines, CancellationToken cancellation)
{
    private static readonly Regex LopsidedHyphen = new(@"\S-\s|\s-\S");

    // A station's name starts a line. If it is misspelt there, it is still used on several.
    private readonly HashSet<string> _names = new(
        lines.SelectMany(line => WordsOf(line).Distinct().Concat(WordsOf(line).Take(1)))
            .GroupBy(word => word, StringComparer.OrdinalIgnoreCase)
            .Where(uses => uses.Count() > 1)
            .Select(uses => uses.Key),
        StringComparer.OrdinalIgnoreCase);

    private readonly HashSet<(int Top, int Bottom, string Outcome)> _seen = [];

    /// <summary>Whether the edited lines look sound, and differ in more than spacing from those of all earlier edits.</summary>
    public bool Passes(Edit edit)
    {
        Line[] edited = [.. Line.AllOf(edit.Outcome, cancellation)];
        return edited.Length > 0
            && Array.TrueForAll(edited, LooksSound)
            && !InventsConnection(edit)
            && _seen.Add((edit.Top.Number, edit.Bottom.Number, string.Join("\n", edited.Select(EvenlySpaced))));
    }

    private static IEnumerable<string> WordsOf(Line line) =>
        line.AllTokens().Where(token => token.IsWord).Select(word => NormalForm.Of(word.Text));

    private static string EvenlySpaced(Line line) =>
        string.Join(" ", line.Content.Text.Split([' '], StringSplitOptions.RemoveEmptyEntries));

    /// <summary>"B-B C-D" is not a slip for "B- C-D", though that can be read.</summary>
    private bool InventsConnection(Edit edit) =>
        LineForms.Of(edit.Top) == LineKind.Route && LooksSound(edit.Top) && LopsidedHyphen.IsMatch(edit.Outcome);

    private bool LooksSound(Line line) => LineForms.Of(line) switch
    {
        LineKind.Unclear => false,
        LineKind.Route => WordsOf(line).All(_names.Contains),
        _ => true,
    };
}
