using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>Reports the names that match no station. That waits until all lines are read, when their likely cause can be told.</summary>
internal sealed class UnknownNames(StationNames names, ProblemList problems)
{
    private readonly List<Declaration> _unused = [.. names.Declared.Where(station => station is { IsUsed: false, IsDoubtful: false })];

    /// <summary>Leaves out the names that a faulty or missing line may have been meant to declare: its own error is enough.</summary>
    /// <returns>A name that seems to have lost its line.</returns>
    public string? Report(long missingLines, bool hasRoutes)
    {
        string? missing = null;
        int faultyLines = names.Nameless + names.Declared.Count(station => station is { IsUsed: false, IsDoubtful: true });
        var sound = names.Declared.Where(station => !station.IsDoubtful);
        int repeatedLines = names.Repeats;
        var unknown = names.Unknown.GroupBy(token => NormalForm.Of(token.Text), StringComparer.OrdinalIgnoreCase);
        foreach (var uses in unknown.OrderByDescending(uses => uses.Count()))
        {
            // A name that stands only once is more likely mistyped just there, unless the routes that would repeat it are lost.
            bool isRepeated = uses.Skip(1).Any();
            if (missingLines > 0 && (isRepeated || !hasRoutes))
            {
                missing ??= uses.Key;
                missingLines--;
            }
            else if (faultyLines > 0 && (isRepeated || !hasRoutes || Near(sound, uses.First()).Length == 0))
            {
                faultyLines--;
            }
            else if (repeatedLines > 0 && isRepeated)
            {
                repeatedLines--;
            }
            else if (_unused.Count > 0 && isRepeated && uses.Key.All(TokenCursor.IsPartOfWord))
            {
                ReportAgainstUnused([.. uses]);
            }
            else
            {
                uses.ToList().ForEach(ReportUse);
            }
        }

        return missing;
    }

    /// <summary>One name is used again and again, and another is declared and never used. That is one fault.</summary>
    private void ReportAgainstUnused(Token[] uses)
    {
        var use = uses[0];
        string? near = Near(_unused, use).FirstOrDefault();
        var suspects = _unused.Where(station => near is null || station.Name == near).Take(3).ToList();
        _unused.Remove(suspects[0]);
        string name = Wording.Quote(suspects[0].Name), line = $"line {suspects[0].Place.Line}";
        var (advice, fix) =
            near is null ? ($"is {string.Join(" or ", suspects.Select(Describe))} misspelt?", null)
            : uses[uses.Length - 1].Place.Line == use.Place.Line ? ($"did you mean {name}?", ChangeEach(uses, near))
            : ($"did you mean {name}? Nothing uses that name, so it may be misspelt on {line}",
                new Fix($"Rename {name} on {line} to {use.Quoted}", suspects[0].Place, use.Text));
        problems.Add(Rule.UnknownStation, use.Place, $"no station {use.Quoted}; {advice}", fix);

        static string Describe(Declaration station) => $"{Wording.Quote(station.Name)} on line {station.Place.Line}";
    }

    private static Fix? ChangeEach(Token[] uses, string name)
    {
        var between = uses.Zip(uses.Skip(1), (left, right) => (left with { Place = left.Place.Behind.UpTo(right.Place) }).Text);
        var all = uses[0].Place.Through(uses[uses.Length - 1].Place);
        return new Fix($"Change each {uses[0].Quoted} to {Wording.Quote(name)}", all, name + string.Join(name, between) + name);
    }

    private void ReportUse(Token use)
    {
        string[] near = Near(names.Declared, use);
        string[] some = [.. names.Declared.Take(8).Select(station => Wording.Quote(station.Name))];
        string advice = near.Length > 0 ? $"did you mean {string.Join(" or ", near.Take(3).Select(Wording.Quote))}?"
            : some.Length > 0 ? $"the stations are {string.Join(", ", some)}{(names.Declared.Count > some.Length ? ", ..." : "")}"
            : "the scenario declares none";
        var fix = near.Length > 0 ? Fix.ChangeTo(near[0], use.Place) : null;
        problems.Add(Rule.UnknownStation, use.Place, $"no station {use.Quoted}; {advice}", fix);
    }

    private string[] Near(IEnumerable<Declaration> stations, Token use) =>
        problems.HasRoomFor(Rule.UnknownStation) ? NearMatch.Among(stations.Select(station => station.Name), NormalForm.Of(use.Text)) : [];
}
