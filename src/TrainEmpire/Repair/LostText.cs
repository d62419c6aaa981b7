using TrainEmpire.Diagnostics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Repair;

/// <summary>Finds the causes that no edit undoes, because text is lost.</summary>
internal static class LostText
{
    /// <summary>A cut leaves counts too high and perhaps the last line unfinished. The last of those errors stands for all.</summary>
    public static IEnumerable<RootCause> Truncation(ErrorRecovery recovery)
    {
        var tree = recovery.Tree;
        if (tree.ScenarioAt(tree.Text.Length) is not { } last)
        {
            yield break;
        }

        Node?[] tooHigh =
        [
            Above(tree.Scenarios.Count, tree.Preamble.FirstOrDefault(line => line.Kind == LineKind.Count)?[Role.ScenarioCount]),
            (last.Routes.Any() ? null : Above(last.Stations.Count(), last.Header?[Role.StationCount]))
                ?? Above(last.Routes.Count(), last.Header?[Role.RouteCount]),
        ];
        var explained = recovery.Problems.FindAll(error => error.Rule == Rule.WrongCount && tooHigh.Any(count => count?.Span == error.Span));
        var line = last.Lines[last.Lines.Count - 1].Line;
        var atEnd = recovery.Problems.Except(explained).LastOrDefault(error => error.IsError && error.Span.End == line.Span.End);
        if (explained.Count > 0 && atEnd is not null && line.End == tree.Text.Length
            && MayBeUnfinished(atEnd, Unicode.FoldCase(line[line.Count - 1].Name)))
        {
            explained.Add(atEnd);
        }

        if (explained.Count > 1)
        {
            Problem error = explained[explained.Count - 1], count = explained[explained.Count - 2];
            string ending = $" (the file seems to be cut short: the count on line {count.Span.Line} calls for more)";
            yield return new RootCause(error with { Message = error.Message + ending, Fix = null }) { Explains = explained };
        }

        static Node? Above(int found, Node? count) => count?.Number > found ? count : null;

        // A cut leaves a wrong station only if what is left of the name begins a longer one.
        bool MayBeUnfinished(Problem error, string prefix) =>
            (error.Rule != Rule.UnknownStation && error.Rule != Rule.ConnectionToItself && error.Rule != Rule.RouteInPieces)
            || last.Stations.Any(one => Unicode.FoldCase(one.Line[0].Name) is var name
                && name != prefix && name.StartsWith(prefix, StringComparison.Ordinal));
    }

    /// <summary>If undecodable bytes caused errors, one error that says so stands for all in those scenarios.</summary>
    public static IEnumerable<RootCause> UndecodableBytes(ErrorRecovery recovery)
    {
        var tree = recovery.Tree;
        Problem[] errors = [.. recovery.Problems.Where(problem => problem.IsError && IsExplained(problem)).OrderBy(error => error.Span.Start)];
        if (errors.FirstOrDefault() is { } first)
        {
            string effect = first.Earlier is null ? "this line unreadable" : "two names the same";
            string message = $"{Decoding.WhyLost}, which makes {effect}; save it as UTF-8";
            HashSet<int> invalid = [-1, .. errors.Select(error => tree.IndexAt(error.Span.Start))];
            yield return new RootCause(new Problem(Rule.UnreadableFile, first.Span, message) { Earlier = first.Earlier })
            {
                Explains = recovery.Problems.FindAll(problem => invalid.Contains(tree.IndexAt(problem.Span.Start))),
            };
        }

        // The bytes are in the token at fault, or may have been the space or dash that the line lacks.
        bool IsExplained(Problem error)
        {
            bool lacksAPart = error.Rule == Rule.MalformedHeader || error.Rule == Rule.MalformedStation;
            var span = (lacksAPart ? tree.LineAt(error.Span.Start)?.Line.Span : null) ?? error.Span;
            return tree.Text.IndexOf(Decoding.Lost, span.Start, span.Length) >= 0;
        }
    }
}
