using TrainEmpire.Diagnostics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Repair;

/// <summary>Finds the root causes that no edit can undo, because the text that belongs there is not in the file.</summary>
internal static class LostText
{
    /// <summary>
    /// A file that is half typed or cut off has counts that are too high, and perhaps an unfinished last line. Only the last of
    /// these errors is reported, with a list of the lines that are still missing.
    /// </summary>
    public static IEnumerable<RootCause> Truncation(ErrorRecovery recovery)
    {
        var tree = recovery.Tree;
        if (tree.ScenarioAt(tree.Text.Length) is not { } last)
        {
            yield break;
        }

        // If routes have begun, a station count that is too high has another cause.
        var scenarioCount = tree.Preamble.FirstOrDefault(line => line.Kind == LineKind.Count)?[Role.ScenarioCount];
        (Node? Count, int Found, string Noun)[] counts =
        [
            (last.Routes.Any() ? null : last.Header?[Role.StationCount], last.Stations.Count(), "station"),
            (last.Header?[Role.RouteCount], last.Routes.Count(), "route"),
            (scenarioCount, tree.Scenarios.Count, "scenario"),
        ];
        var tooHigh = Array.FindAll(counts, one => one.Count?.Number > one.Found);
        var explained =
            recovery.Problems.FindAll(error => error.Rule == Rule.WrongCount && tooHigh.Any(one => one.Count?.Span == error.Span));
        var line = last.Lines[last.Lines.Count - 1].Line;
        var atEnd = recovery.Problems.Except(explained).LastOrDefault(error => error.IsError && error.Span.End == line.Span.End);
        if (explained.Count > 0 && atEnd is not null && line.End == tree.Text.Length && MayBeUnfinished(atEnd, line, last))
        {
            explained.Add(atEnd);
        }

        if (explained.Count > 1)
        {
            var error = explained[explained.Count - 1];
            string missing = Wording.List([.. tooHigh.Select(one => Wording.Count(one.Count?.Number - one.Found ?? 0, one.Noun))]);
            string message = $"{error.Message} (still missing: {missing})";
            yield return new RootCause(error with { Message = message, Fix = null }) { Explains = explained };
        }
    }

    /// <summary>
    /// If undecodable bytes have caused errors, one error that names the encoding replaces all problems of their scenarios.
    /// </summary>
    public static IEnumerable<RootCause> UndecodableBytes(ErrorRecovery recovery)
    {
        var tree = recovery.Tree;
        Problem[] errors =
            [.. recovery.Problems.Where(problem => problem.IsError && HasLostBytes(problem)).OrderBy(error => error.Span.Start)];
        if (errors.FirstOrDefault() is { } first)
        {
            string effect = first.Earlier is null ? "this line unreadable" : "two names the same";
            string message = $"{Decoding.WhyLost}, which makes {effect}; save it as UTF-8";
            HashSet<int> affected = [SyntaxTree.InPreamble, .. errors.Select(error => tree.IndexAt(error.Span.Start))];
            yield return new RootCause(new Problem(Rule.UnreadableFile, first.Span, message) { Earlier = first.Earlier })
            {
                Explains = recovery.Problems.FindAll(problem => affected.Contains(tree.IndexAt(problem.Span.Start))),
            };
        }

        // If a line lacks a field, the lost bytes may have been a space or a dash anywhere in it, so the whole line is searched.
        bool HasLostBytes(Problem error)
        {
            bool lacksAField = error.Rule == Rule.MalformedHeader || error.Rule == Rule.MalformedStation;
            var span = (lacksAField ? tree.LineAt(error.Span.Start)?.Line.Span : null) ?? error.Span;
            return tree.Text.IndexOf(Decoding.Lost, span.Start, span.Length) >= 0;
        }
    }

    /// <summary>
    /// Whether typing on could remove an error at the end of the last line. For an error about a station, the last word must be
    /// the start of a longer station's name.
    /// </summary>
    private static bool MayBeUnfinished(Problem error, Line line, ScenarioSyntax scenario)
    {
        string prefix = Unicode.FoldCase(line[line.Count - 1].Name);
        return (error.Rule != Rule.UnknownStation && error.Rule != Rule.ConnectionToItself && error.Rule != Rule.RouteInPieces)
            || scenario.Stations.Select(station => Unicode.FoldCase(station.Line[0].Name))
                .Any(name => name != prefix && name.StartsWith(prefix, StringComparison.Ordinal));
    }
}
