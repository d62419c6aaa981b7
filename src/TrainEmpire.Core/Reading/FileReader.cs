using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>Reads a text once, from top to bottom. One slip may still give several errors here.</summary>
internal sealed class FileReader(string name, string text, CancellationToken cancellation)
{
    private readonly ProblemList _problems = new();
    private readonly List<Place> _countsCutShort = [];

    /// <summary>The counts that call for more lines at the end of the text.</summary>
    public IReadOnlyList<Place> CountsCutShort => _countsCutShort;

    public string Text => text;

    public ScenarioStarts Starts { get; private set; } = new([]);

    /// <param name="scenariosElsewhere">How many more scenarios there are, if the text is part of a file.</param>
    public TrainsFile Read(int scenariosElsewhere = 0)
    {
        string mostScenarios = Wording.Count(Limits.Scenarios, "scenario");
        var syntax = new FileSyntax(text, _problems, cancellation);
        var blocks = new List<ScenarioSyntax>();
        while (syntax.NextScenario() is { } block)
        {
            if (blocks.Count == Limits.Scenarios)
            {
                string message = $"the file is past the limit of {mostScenarios}; split it";
                return TrainsFile.Refused(name, new Problem(Rule.LimitPassed, block.First.Content.Place, message));
            }

            blocks.Add(block);
        }

        if (syntax.HasTooManyLines)
        {
            string largest = $"{mostScenarios} with {Limits.Stations} stations and {Limits.Routes} routes each";
            return TrainsFile.Refused(name, Rule.LimitPassed, $"the file has more lines than the limit of {largest} allows");
        }

        var count = syntax.CountLine is { } line ? HeaderReader.ReadScenarioCount(line, _problems) : null;
        var entries = ReadScenarios(blocks, count?.Value, out int doubtful);
        Starts = new([.. blocks.Select(block => block.First)]);
        if (count is not null)
        {
            CheckCount(count, blocks.Count + scenariosElsewhere, doubtful);
        }

        if (blocks.Count == 0 && _problems.Errors == 0)
        {
            _problems.Add(
                Rule.NoScenario,
                Place.StartOfFile,
                "the file holds no scenario; one starts with a header of stations, routes and fuel, as in '5,2,3'");
        }

        return new TrainsFile(name, entries.ToValueList(), _problems.InTextOrder());
    }

    /// <param name="doubtful">How many lack a readable header or all below it, and so may be no more than stray lines.</param>
    private List<ScenarioEntry> ReadScenarios(List<ScenarioSyntax> blocks, long? count, out int doubtful)
    {
        // A count that includes the scraps shows that they were meant as scenarios.
        HashSet<ScenarioSyntax> scraps = [.. blocks.Where(block => block.Name is null && block.IsScrap && blocks.Count != count)];
        var names = new ScenarioNames(name, isOnlyScenario: blocks.Count - scraps.Count == 1, _problems);
        var entries = new List<ScenarioEntry>();
        doubtful = 0;
        foreach (var block in blocks)
        {
            cancellation.ThrowIfCancellationRequested();
            string? member = null;
            bool getsName = !scraps.Contains(block);
            bool isNameAtFault = getsName && !names.TryName(block, out member);
            var reader = new ScenarioReader(_problems, cancellation);
            var scenario = reader.Read(block, isNameAtFault);
            if (getsName && !isNameAtFault)
            {
                entries.Add(new ScenarioEntry(member, block.First.Content.Place, scenario));
            }

            doubtful += reader.Header is { Stations: null } or { Routes: null } || (scenario is null && block.BodyLength == 0) ? 1 : 0;
            if (block == blocks[blocks.Count - 1] && reader.CountCutShort is { } cutShort)
            {
                _countsCutShort.Add(cutShort.Place);
            }
        }

        return entries;
    }

    private void CheckCount(DeclaredCount count, int found, int doubtful)
    {
        if (count.Value > found)
        {
            _countsCutShort.Add(count.Place);
        }

        if (count.Value > found || count.Value < found - doubtful)
        {
            count.Check(found, _problems);
        }
    }
}
