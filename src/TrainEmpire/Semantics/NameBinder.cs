using TrainEmpire.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Semantics;

/// <summary>Checks where stations are declared and used. Unknown names wait until the end, when their cause can be told.</summary>
internal sealed class NameBinder(StationTable table, ProblemList problems)
{
    private readonly List<Node> _unknown = [];
    private BitSet _used;
    private int _nameless;

    // The stations whose lines are faulty, and may have been meant to declare another name.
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

    /// <summary>Leaves out the names that a faulty or missing line may have been meant to declare: its own error is enough.</summary>
    /// <returns>A name that seems to have lost its line.</returns>
    public string? ReportUnknown(long missingLines, bool hasRoutes)
    {
        string? missing = null;
        int faultyLines = _nameless + _doubtful.Without(_used).Count, repeatedLines = Repeats;
        var sound = table.Stations.Where(station => !_doubtful.Contains(station.Index));
        List<StationSymbol> unused = [.. sound.Where(station => !_used.Contains(station.Index))];
        var unknown = _unknown.GroupBy(use => Unicode.FoldCase(use.Name), (_, same) => same.ToList());
        foreach (var uses in unknown.OrderByDescending(uses => uses.Count))
        {
            // A name that stands only once is more likely mistyped just there, unless the routes that would repeat it are lost.
            bool isRepeated = uses.Count > 1;
            if (missingLines > 0 && (isRepeated || !hasRoutes))
            {
                missing ??= uses[0].Name;
                missingLines--;
            }
            else if (faultyLines > 0 && (isRepeated || !hasRoutes || Near(sound, uses[0]).Length == 0))
            {
                faultyLines--;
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

    /// <summary>One name is used again and again, and another is declared and never used. That is one fault.</summary>
    private void ReportAgainstUnused(List<Node> uses, List<StationSymbol> unused)
    {
        var use = uses[0];
        string[] nearest = Near(unused, use);
        string? near = nearest.FirstOrDefault();
        var suspects = unused.Where(station => near is null || station.Name == near).Take(3).ToList();
        unused.Remove(suspects[0]);
        string name = Wording.Quote(suspects[0].Name), line = $"line {suspects[0].Declaration.Line}";
        var (advice, fix) =
            near is null ? ($"is {string.Join(" or ", suspects.Select(Describe))} misspelt?", null)
            : uses.TrueForAll(other => other.Line == use.Line) ? ($"did you mean {name}?",
                new Fix($"Change each {use.Quoted} to {name}", uses.Select(each => new Edit(each.Span, near)).ToValueList()))
            : ($"did you mean {name}? Nothing uses that name, so it may be misspelt on {line}",
                new Fix($"Rename {name} on {line} to {use.Quoted}", new Edit(suspects[0].Declaration, use.Text)));
        problems.Add(Rule.UnknownStation, use.Span, $"no station {use.Quoted}; {advice}", fix?.SafeIf(nearest.Length == 1));

        static string Describe(StationSymbol station) => $"{Wording.Quote(station.Name)} on line {station.Declaration.Line}";
    }

    private void ReportUse(Node use)
    {
        string[] near = Near(table.Stations, use);
        string[] some = [.. table.Stations.Take(8).Select(station => Wording.Quote(station.Name))];
        string advice = near.Length > 0 ? $"did you mean {string.Join(" or ", near.Take(3).Select(Wording.Quote))}?"
            : some.Length > 0 ? $"the stations are {string.Join(", ", some)}{(table.Stations.Count > some.Length ? ", ..." : "")}"
            : "the scenario declares none";
        var fix = near.Length > 0 ? Fix.ChangeTo(near[0], use.Span).SafeIf(near.Length == 1) : null;
        problems.Add(Rule.UnknownStation, use.Span, $"no station {use.Quoted}; {advice}", fix);
    }

    private string[] Near(IEnumerable<StationSymbol> stations, Node use) =>
        problems.HasRoomFor(Rule.UnknownStation) ? NearMatch.Closest(stations.Select(station => station.Name), use.Name) : [];
}
