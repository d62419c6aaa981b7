using System.Text.RegularExpressions;
using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Repair;

/// <summary>Finds text in the syntax of another language or tool. It gives one error, however many lines it affects.</summary>
internal static class ForeignSyntax
{
    private const string Arrow = $"<?[{Lexer.Dashes}]{{1,3}}>+";

    // The escape character may have been spelt out or lost on the way.
    private const string ColourCode =
        @"(?:\e|\^\[|[␛←]|\\(?:e|033|x1[bB]|u001[bB]))(?:\[[0-9;:?]*[A-Za-z]|\(B)|\[[0-9][0-9;]*m(?![^\[\]\r\n]*\])";

    private static readonly string[] ConflictMarks = ["<<<<<<<", "|||||||", "=======", ">>>>>>>"];

    /// <summary>Reports each merge conflict. One of its versions is kept for binding, and the other lines are dropped.</summary>
    public static IEnumerable<RootCause> MergeConflicts(ErrorRecovery recovery) =>
        from linesOf in MatchLines(recovery, "<<<<<<<", "(?<all><(?<ours>[^<|=]*)([|=][^<|=>]*)?[|=](?<theirs>[^<>]*)>)")
        let all = linesOf("all")

        // A version that has lines is kept, since an empty one would not show which scenario the conflict belongs to.
        let kept = linesOf("ours") is { Length: > 0 } ours ? ours : linesOf("theirs")
        let message = $"a merge conflict runs from here to line {all.Last().Number}; keep the lines that are right, and remove the marks"
        let error = new Problem(Rule.MisplacedLine, all[0].Span, message)
        select new RootCause(error) { Patches = all.Except(kept).Select(Patch.Drop), InvalidLines = kept, SuppressesOthers = true };

    public static IEnumerable<RootCause> ColourCodes(ErrorRecovery recovery)
    {
        // Colour codes in a title are harmless, unless the line is taken for a title only because of them.
        Patch[] patches =
        [
            .. from syntax in TypedLinesWith(recovery, "[")
               let line = syntax.Line
               where Regex.IsMatch(line.Text, ColourCode)
               let patch = Patch.Rewrite(line, Regex.Replace(line.Text, ColourCode, code => "".PadRight(code.Length)))
               where syntax.Kind != LineKind.Title || patch.Lines.Exists(clean => !clean.Shape.CouldBeTitle)
               select patch,
        ];
        if (patches.Length > 0)
        {
            var (first, last) = (patches[0].Top, patches.Last().Top);
            var code = Regex.Match(first.Text, ColourCode);
            string all = recovery.Tree.Text.Substring(first.Start, last.End - first.Start);
            string message = $"{Wording.Quote(code.Value)} is a terminal's colour code; remove them all, or copy the text without colours";
            var fix = new Fix("Remove the colour codes", Edit.Between(first.Start, last.End, Regex.Replace(all, ColourCode, "")));
            yield return new RootCause(new Problem(Rule.ColourCodes, SpanOf(code, first), message) { Fix = fix })
            {
                Patches = patches,
                InvalidLines = [.. patches.SelectMany(patch => patch.Lines)],
                SuppressesOthers = true,
            };
        }
    }

    /// <summary>Reports each run of lines that are commented out with "//". A run between two scenarios leaves both valid.</summary>
    public static IEnumerable<RootCause> SlashComments(ErrorRecovery recovery) =>
        from linesOf in MatchLines(recovery, "//", "(?<run>/+)(?<next>.?)")
        let run = linesOf("run")
        where recovery.Tree.LineAt(run.Last().Start)?.Kind != LineKind.Title
        let extent = run.Length == 1 ? "" : $", here and down to line {run.Last().Number}"
        let fix = new Fix("Change '//' to '#'", run.Select(line => new Edit(line[0].Start, 2, "#")).ToValueList())
        let error = new Problem(Rule.MisplacedLine, run[0].Span, $"a comment starts with '#', not '//'{extent}") { Fix = fix }
        let invalid = linesOf("next").Where(next => next.Shape.Kind is LineKind.Station or LineKind.Route)
        select new RootCause(error) { Patches = run.Select(Patch.Drop), InvalidLines = invalid };

    /// <summary>Reports each route that is written as in "A->B B->E". An arrow among other words is taken for part of a note.</summary>
    public static IEnumerable<RootCause> Arrows(ErrorRecovery recovery) =>
        from line in TypedLinesWith(recovery, ">").Select(syntax => syntax.Line)
        let arrow = Regex.Match(line.Text, Arrow)
        where arrow.Success && !Regex.IsMatch(line.Text.Substring(0, arrow.Index), @"\s(?:\(|//)")
        let patch = Patch.Rewrite(line, Regex.Replace(line.Text, Arrow, each => (each.Value[0] == '<' ? " -" : "-").PadRight(each.Length)))
        where patch.Lines.Exists(route => route.Shape.IsOnlyARoute)
        let message = $"a connection runs both ways, so it has a hyphen and not {Wording.Quote(arrow.Value)}, as in 'A-B'"
        let fix = new Fix("Change the route's arrows to hyphens", new Edit(line.Span, Regex.Replace(line.Text, Arrow, "-")))
        let error = new Problem(Rule.MalformedRoute, SpanOf(arrow, line), message) { Fix = fix }
        select new RootCause(error) { Patches = [patch], InvalidLines = [line] };

    /// <summary>
    /// Reports each "La Roda" or "La-Roda" that stands for the station LaRoda. If the declaration is split too, only
    /// that is reported.
    /// </summary>
    public static IEnumerable<RootCause> SplitNames(ErrorRecovery recovery)
    {
        foreach (var scenario in recovery.Binding.InvalidScenarios.Take(ProblemList.MaxListed))
        {
            var names = new StationTable(scenario);
            var joined = names.Stations.ToLookup(station => Unicode.FoldCase(station.Name).Replace("_", ""));
            var uses = scenario.Lines.Take(ProblemList.MaxListed).SelectMany(line => SplitUses(line, names, joined)).ToList();
            var misspelt = uses.FindAll(use => use.Station.Node.Count == 1);
            var patches = uses.GroupBy(use => use.Node.Line, (line, all) => Patch.Rewrite(line, Edit.Apply(line.Text, all.Select(Join))));
            Line[] lines = [.. scenario.Lines.Select(line => line.Line)];
            if (uses.Count > 0
                && recovery.Bind(Patch.Apply(lines, patches)).Errors + Math.Max(1, misspelt.Count) <= recovery.Bind(lines).Errors)
            {
                yield return new RootCause(null) { Patches = patches };
                foreach (var (node, station) in misspelt)
                {
                    var error = TypoKind.SplitName(node, station.Name, new Edit(node.Span, station.Name));
                    yield return new RootCause(error) { InvalidLines = [node.Line] };
                }
            }
        }

        static Edit Join(Use use) =>
            new(use.Node.Span.Start - use.Node.Line.Span.Start, use.Node.Span.Length, use.Station.Name.PadRight(use.Node.Span.Length));
    }

    /// <summary>
    /// Finds the runs of tokens in a line that spell a station's name. A run whose words are all stations themselves
    /// is left alone, unless the declaration is split too.
    /// </summary>
    private static IEnumerable<Use> SplitUses(LineSyntax line, StationTable names, ILookup<string, StationSymbol> joined)
    {
        const int MaxPieces = 7, MaxTokens = 500;
        int start = line.Kind switch { LineKind.Route => 0, LineKind.Station => line[Role.Destination].Index, _ => MaxTokens };
        for (int at = start; at < Math.Min(line.Line.Count, MaxTokens); at++)
        {
            var uses =
                from count in Enumerable.Range(2, MaxPieces - 1).Reverse()
                let node = new Node(Role.Stop, line.Line, at, count)
                where node.First.IsWord && node.Last.IsWord && node.Span.Length <= NearMatch.MaxNameLength
                from station in joined[Unicode.FoldCase(node.Name).Replace("_", "")]
                where station.Name.Length <= node.Span.Length
                where station.Node.Count > 1
                    || (line.Kind == LineKind.Route && node.Tokens.Any(piece => piece.IsWord && names.Find(piece.Name) is null))
                select new Use(node, station);
            foreach (var use in uses.Take(1))
            {
                at += use.Node.Count - 1;
                yield return use;
            }
        }
    }

    /// <summary>
    /// Matches a regular expression against the file's lines. Each line is one character: the first of the conflict
    /// mark or the "//" that it starts with, or else a space.
    /// </summary>
    /// <param name="sign">Text that any match must contain, so that most files are skipped at once.</param>
    /// <returns>For each match, a function from a group's name to its lines.</returns>
    private static IEnumerable<Func<string, Line[]>> MatchLines(ErrorRecovery recovery, string sign, string pattern)
    {
        Line[] lines = recovery.Tree.Text.Contains(sign) ? [.. recovery.Lines] : [];
        var matches = lines.Length > 0 ? Regex.Matches(new string(Array.ConvertAll(lines, MarkOf)), pattern).Cast<Match>() : [];
        return matches.Select(LinesOf);

        static char MarkOf(Line line) => line[0].LooksLikeComment ? '/' : Array.Find(ConflictMarks, line.StartsWith)?[0] ?? ' ';

        Func<string, Line[]> LinesOf(Match match) => name => lines.AsSpan(match.Groups[name].Index, match.Groups[name].Length).ToArray();
    }

    private static IEnumerable<LineSyntax> TypedLinesWith(ErrorRecovery recovery, string sign) =>
        from syntax in recovery.Tree.Text.Contains(sign) ? recovery.Tree.Lines : []
        where syntax.Line.Span.Length <= Lexer.LongestTypedLine && syntax.Line.Text.Contains(sign)
        select syntax;

    private static SourceSpan SpanOf(Match match, Line line) =>
        line.SpanOf(line[0].Start + match.Index, line[0].Start + match.Index + match.Length);

    private sealed record Use(Node Node, StationSymbol Station);
}
