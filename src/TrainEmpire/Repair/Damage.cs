using TrainEmpire.Diagnostics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Repair;

/// <summary>Finds the causes that no edit undoes, because text is lost.</summary>
internal static class Damage
{
    /// <summary>A cut leaves counts too high and perhaps the last line unfinished. The last of those errors stands for all.</summary>
    public static IEnumerable<Cause> CutShort(Draft draft)
    {
        var tree = draft.Tree;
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
        var symptoms = draft.Problems.FindAll(error => error.Rule == Rule.WrongCount && tooHigh.Any(count => count?.Span == error.Span));
        var line = last.Lines[last.Lines.Count - 1].Line;
        var atEnd = draft.Problems.Except(symptoms).LastOrDefault(error => error.IsError && error.Span.End == line.Span.End);
        if (symptoms.Count > 0 && atEnd is not null && line.End == tree.Text.Length
            && MayBeUnfinished(atEnd, Unicode.FoldCase(line[line.Count - 1].Name)))
        {
            symptoms.Add(atEnd);
        }

        if (symptoms.Count > 1)
        {
            Problem error = symptoms[symptoms.Count - 1], count = symptoms[symptoms.Count - 2];
            string ending = $" (the file seems to be cut short: the count on line {count.Span.Line} calls for more)";
            yield return new Cause(error with { Message = error.Message + ending, Fix = null }) { Symptoms = symptoms };
        }

        static Node? Above(int found, Node? count) => count?.Number > found ? count : null;

        // A cut leaves a wrong station only if what is left of the name begins a longer one.
        bool MayBeUnfinished(Problem error, string stump) =>
            (error.Rule != Rule.UnknownStation && error.Rule != Rule.ConnectionToItself && error.Rule != Rule.RouteInPieces)
            || last.Stations.Any(one => Unicode.FoldCase(one.Line[0].Name) is var name
                && name != stump && name.StartsWith(stump, StringComparison.Ordinal));
    }

    /// <summary>If undecodable bytes caused errors, one error that says so stands for all in those scenarios.</summary>
    public static IEnumerable<Cause> LostBytes(Draft draft)
    {
        var tree = draft.Tree;
        Problem[] errors = [.. draft.Problems.Where(problem => problem.IsError && IsSymptom(problem)).OrderBy(error => error.Span.Start)];
        if (errors.FirstOrDefault() is { } first)
        {
            string effect = first.Earlier is null ? "this line unreadable" : "two names the same";
            string message = $"{Decoding.WhyLost}, which makes {effect}; save it as UTF-8";
            HashSet<int> spoilt = [-1, .. errors.Select(error => tree.IndexAt(error.Span.Start))];
            yield return new Cause(new Problem(Rule.UnreadableFile, first.Span, message) { Earlier = first.Earlier })
            {
                Symptoms = draft.Problems.FindAll(problem => spoilt.Contains(tree.IndexAt(problem.Span.Start))),
            };
        }

        // The bytes are in the token at fault, or may have been the space or dash that the line lacks.
        bool IsSymptom(Problem error)
        {
            bool lacksAPart = error.Rule == Rule.MalformedHeader || error.Rule == Rule.MalformedStation;
            var span = (lacksAPart ? tree.LineAt(error.Span.Start)?.Line.Span : null) ?? error.Span;
            return tree.Text.IndexOf(Decoding.Lost, span.Start, span.Length) >= 0;
        }
    }
}
