using TrainEmpire.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Semantics;

/// <summary>
/// Resolves the station names of one scenario. Unknown names are reported last, because only then can a misspelt
/// use be told from a misspelt or missing declaration.
/// </summary>
internal sealed class NameBinder(StationTable table, ProblemList problems)
{
    private readonly List<Node> _unknown = [];
    private BitSet _used;

    // How many station lines have no name that can be read.
    private int _nameless;

    // The stations whose lines are malformed, so that the declared name may not be the intended one.
    private BitSet _doubtful;

    public StationTable Table => table;

    /// <summary>How many lines declare a station again.</summary>
    public int Repeats { get; private set; }

    public bool HasUnknown => _unknown.Count > 0;

    /// <summary>Whether there are already more unknown names than will be listed.</summary>
    public bool HasTooManyUnknown => _unknown.Count > 2 * ProblemList.MaxListed;

    /// <summary>Checks a station's line, and returns its fields.</summary>
    public Node[] Declare(LineSyntax line)
    {
        var fields = FieldCheck.Check(line, problems, table);
        var name = fields[0];
        if (name.IsMissingOrPunctuation || table.Find(name) is not { } station)
        {
            _nameless++;
        }
        else if (name.Count == 1 && station.Node != name)
        {
            Repeats++;
            string message = $"station {name.Quoted} is already declared on line {station.Declaration.Line}; rename or remove one";
            problems.Add(Rule.RepeatedStation, name.Span, message, earlier: station.Declaration);
        }
        else if (name.Count > 1 || (fields.Of(Role.Value).IsMissing && fields.Of(Role.Y).Number is null))
        {
            _doubtful = _doubtful.With(station.Index);
        }

        return fields;
    }

    /// <summary>The index of a station's destination; 0 if that is in error, as no scenario is then built.</summary>
    public int BindDestination(Node[] fields)
    {
        Node destination = fields.Of(Role.Destination), value = fields.Of(Role.Value);
        bool isClear = destination.Count == 1 && !value.IsMissing && (value.Number >= 0 || !FieldCheck.MayBeValue(destination, table));
        return isClear ? Bind(destination) ?? 0 : 0;
    }

    /// <summary>The station's index, or null if there is no such station.</summary>
    public int? Bind(Node use)
    {
        if (table.Find(use) is { } station)
        {
            _used = _used.With(station.Index);
            return station.Index;
        }

        _unknown.Add(use);
        return null;
    }

    /// <summary>
    /// Reports the unknown names. A name is left out if a malformed or missing line was probably meant to declare it,
    /// because that line has an error of its own.
    /// </summary>
    /// <returns>A name that seems to have lost its line.</returns>
    public string? ReportUnknown(long missingLines, bool hasRoutes)
    {
        string? missing = null;
        int malformedLines = _nameless + _doubtful.Without(_used).Count, repeatedLines = Repeats;
        var reliable = table.Stations.Where(station => !_doubtful.Contains(station.Index));
        List<StationSymbol> unused = [.. reliable.Where(station => !_used.Contains(station.Index))];
        var unknown = _unknown.GroupBy(use => Unicode.FoldCase(use.Name), (_, same) => same.ToList());
        foreach (var uses in unknown.OrderByDescending(uses => uses.Count))
        {
            // A name that is used only once is probably misspelt at that use, unless the routes, which would use it again,
            // are missing.
            bool isRepeated = uses.Count > 1;
            if (missingLines > 0 && (isRepeated || !hasRoutes))
            {
                missing ??= uses[0].Name;
                missingLines--;
            }
            else if (malformedLines > 0 && (isRepeated || !hasRoutes || Near(reliable, uses[0]).Length == 0))
            {
                malformedLines--;
            }
            else if (repeatedLines > 0 && isRepeated)
            {
                repeatedLines--;
            }
            else if (unused.Count > 0 && isRepeated)
            {
                ReportAgainstUnused(uses, unused);
            }
            else
            {
                uses.ForEach(ReportUse);
            }
        }

        return missing;
    }

    /// <summary>Reports a single error when one name is used repeatedly but not declared, and another is declared but not used.</summary>
    private void ReportAgainstUnused(List<Node> uses, List<StationSymbol> unused)
    {
        var use = uses[0];
        string? near = Near(unused, use).FirstOrDefault();
        var suspects = unused.Where(station => near is null || station.Name == near).Take(3).ToList();
        unused.Remove(suspects[0]);
        string name = Wording.Quote(suspects[0].Name), line = $"line {suspects[0].Declaration.Line}";
        var (advice, fix) =
            near is null ? ($"is {string.Join(" or ", suspects.Select(Describe))} misspelt?", null)
            : uses.TrueForAll(other => other.Line == use.Line) ? ($"did you mean {name}?",
                new Fix($"Change each {use.Quoted} to {name}", uses.Select(each => new Edit(each.Span, near)).ToValueList()))
            : ($"did you mean {name}? Nothing uses that name, so it may be misspelt on {line}",
                new Fix($"Rename {name} on {line} to {use.Quoted}", new Edit(suspects[0].Declaration, use.Text)));
        problems.Add(Rule.UnknownStation, use.Span, $"no station {use.Quoted}; {advice}", fix?.SafeIf(CanOnlyMean(use, near)));

        static string Describe(StationSymbol station) => $"{Wording.Quote(station.Name)} on line {station.Declaration.Line}";
    }

    private void ReportUse(Node use)
    {
        string[] near = Near(table.Stations, use);
        string[] some = [.. table.Stations.Take(8).Select(station => Wording.Quote(station.Name))];
        string advice = near.Length > 0 ? $"did you mean {string.Join(" or ", near.Take(3).Select(Wording.Quote))}?"
            : some.Length > 0 ? $"the stations are {string.Join(", ", some)}{(table.Stations.Count > some.Length ? ", ..." : "")}"
            : "the scenario declares none";
        var fix = near.Length > 0 ? Fix.ChangeTo(near[0], use.Span).SafeIf(CanOnlyMean(use, near[0])) : null;
        problems.Add(Rule.UnknownStation, use.Span, $"no station {use.Quoted}; {advice}", fix);
    }

    private bool CanOnlyMean(Node use, string? name) =>
        name is not null && NearMatch.OnlyReading(table.Stations.Select(station => station.Name), use.Name) == name;

    /// <summary>The stations that an unknown name may stand for. The search is skipped once no more errors will be listed.</summary>
    private string[] Near(IEnumerable<StationSymbol> stations, Node use) =>
        problems.HasRoomFor(Rule.UnknownStation) ? NearMatch.Closest(stations.Select(station => station.Name), use.Name) : [];
}
