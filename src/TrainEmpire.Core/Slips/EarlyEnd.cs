using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Slips;

/// <summary>A file that was cut short is one fault, though it leaves counts too high and perhaps its last line unfinished.</summary>
internal static class EarlyEnd
{
    /// <summary>The last of those errors stands for all, and tells of the others.</summary>
    /// <param name="start">The first line of the last scenario.</param>
    public static IEnumerable<Problem> Merge(
        Line start,
        IReadOnlyList<Place> countsCutShort,
        IEnumerable<Problem> problems,
        CancellationToken cancellation)
    {
        List<Problem> symptoms = [.. problems.Where(problem => problem.Rule == Rule.WrongCount && countsCutShort.Contains(problem.Place))];
        int end = EndOfLastLine(start.Source);
        var atEnd = problems.Except(symptoms).LastOrDefault(problem => problem.IsError && problem.Place.End == end);
        if (symptoms.Count > 0 && atEnd is not null && MayBeUnfinished(atEnd, start, cancellation))
        {
            symptoms.Add(atEnd);
        }

        if (symptoms.Count < 2)
        {
            return problems;
        }

        Problem last = symptoms[symptoms.Count - 1], count = symptoms[symptoms.Count - 2];
        string ending = $" (the file seems to be cut short: the count on line {count.Place.Line} calls for more)";
        return problems.Except(symptoms).Append(last with { Message = last.Message + ending, Fix = null });
    }

    private static int EndOfLastLine(string text)
    {
        int end = text.Length;
        while (end > 0 && text[end - 1] is not ('\r' or '\n') && char.IsWhiteSpace(text[end - 1]))
        {
            end--;
        }

        return end;
    }

    /// <summary>A cut leaves a wrong station only if what is left of the name begins a longer one.</summary>
    private static bool MayBeUnfinished(Problem error, Line start, CancellationToken cancellation)
    {
        if (error.Rule != Rule.UnknownStation && error.Rule != Rule.ConnectionToItself && error.Rule != Rule.RouteInPieces)
        {
            return true;
        }

        string stump = new Line(start.Source, error.Place.Start, error.Place.End, error.Place.Line).AllTokens().Last().Text;
        return start.Onward(cancellation)
            .Select(line => line.Tokens.Next.Text)
            .Any(name => name.Length > stump.Length && name.StartsWith(stump, StringComparison.OrdinalIgnoreCase));
    }
}
