using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Slips;

/// <summary>Lists the edits that undo a slip: a character too many, too few or wrong, a stray word, or two things swapped.</summary>
/// <param name="lines">The lines that may be edited.</param>
internal sealed class Guesses(List<Line> lines)
{
    // More than three scenarios at their largest have.
    private const int MostWords = 500;

    private static readonly string[] Marks = [" ", ",", "-", "[", "]"];

    // A '#' anywhere else would hide every error behind it.
    private static readonly string[] OtherComments = [" //", " /*", " --", " ;", " (", " <"];

    private readonly string[] _lineEnd = [lines[0].Ending is "" ? "\n" : lines[0].Ending];

    private readonly ILookup<int, string> _wordsByLength = lines
        .SelectMany(line => line.AllTokens())
        .Where(token => token.IsWord)
        .Select(word => word.Text)
        .Distinct()
        .Take(MostWords)
        .Union("0123456789".Select(digit => digit.ToString()))
        .ToLookup(word => word.Length);

    /// <summary>The likelier edits come first.</summary>
    public IEnumerable<Edit> Near(IEnumerable<Place> errors)
    {
        var sites = errors.Select(error => new Surroundings(lines, error)).GroupBy(site => site.Span, (_, same) => same.First()).ToList();
        Func<Surroundings, IEnumerable<Edit>>[] kinds =
        [
            site => site.LineBreaks,
            site => Replace(site.LineBreaks.Where(BordersMalformedLine), Marks),
            site => site.Separators,
            site => Replace(site.Separators.Concat(site.Gaps), _lineEnd),
            site => Replace(site.Gaps, Marks),
            site => Letters(site).Where(edit => !edit.Invents),
            site => Swaps(site.Characters),
            site => Replace(site.Characters, [.. Marks, .. _lineEnd]),
            site => Swaps(site.Fields),
            site => Swaps(site.HeaderNumbers),
            site => site.Characters,
            site => site.LineBreaks.SelectMany(SwapsWithCharacters),
            site => Swaps(site.Lines),
            site => site.Tokens,
            site => Replace(site.Separators.Where(StartsOtherComment), [Edit.CommentStart]),
            site => Letters(site).Where(edit => edit.Invents),
        ];
        return kinds.SelectMany(sites.SelectMany);
    }

    private static IEnumerable<Edit> Replace(IEnumerable<Edit> removals, string[] texts) =>
        removals.SelectMany(removal => texts.Select(text => removal with { Inserted = text }));

    /// <summary>A hyphen between two sound routes would make a connection that nobody wrote.</summary>
    private static bool BordersMalformedLine(Edit lineBreak) =>
        LineForms.Of(lineBreak.Top) == LineKind.Unclear || LineForms.Of(lineBreak.Bottom) == LineKind.Unclear;

    private static bool StartsOtherComment(Edit separator) =>
        OtherComments.Any(opening => separator.Top.Source.AsSpan(separator.Start).StartsWith(opening.AsSpan()));

    private static IEnumerable<Edit> Swaps(IEnumerable<Edit> row) => row.Zip(row.Skip(1), Edit.Swap);

    private static IEnumerable<Edit> SwapsWithCharacters(Edit lineBreak) =>
        Swaps([Edit.Removal(lineBreak.Top, lineBreak.Start - 1, 1), lineBreak, Edit.Removal(lineBreak.Bottom, lineBreak.End, 1)]);

    /// <summary>Puts in each letter that completes a word of the other lines, and each digit that can stand alone.</summary>
    private IEnumerable<Edit> Letters(Surroundings site) =>
        from edit in site.LineBreaks.Concat(site.Separators).Concat(site.Gaps)
        let before = edit.Before
        let behind = edit.Behind
        from word in _wordsByLength[before.Length + 1 + behind.Length]
        where word.StartsWith(before, StringComparison.OrdinalIgnoreCase) && word.EndsWith(behind, StringComparison.OrdinalIgnoreCase)
        select edit with { Inserted = word.Substring(before.Length, 1), Invents = word.Length == 1 || char.IsDigit(word[0]) };
}
