using TrainEmpire.Core.Diagnostics;

namespace TrainEmpire.Core.Slips;

/// <summary>A file that was cut short is one fault, though it leaves counts too high and perhaps its last line unfinished.</summary>
internal static class EarlyEnd
{
    /// <summary>The last of those errors stands for all, and tells of the others.</summary>
    public static IEnumerable<Problem> Merge(string text, IReadOnlyList<Place> countsCutShort, IEnumerable<Problem> problems)
    {
        int end = text.Length;
        while (end > 0 && text[end - 1] is not ('\r' or '\n') && char.IsWhiteSpace(text[end - 1]))
        {
            end--;
        }

        Problem[] counts = [.. problems.Where(problem => problem.Rule == Rule.WrongCount && countsCutShort.Contains(problem.Place))];
        var last = problems.LastOrDefault(problem => problem.IsError && problem.Place.End == end) ?? counts.LastOrDefault();
        if (counts.LastOrDefault(count => count != last) is not { } other)
        {
            return problems;
        }

        string ending = $" (the file seems to be cut short: the count on line {other.Place.Line} calls for more)";
        return problems.Except([.. counts, last]).Append(last with { Message = last.Message + ending, Fix = null });
    }
}
