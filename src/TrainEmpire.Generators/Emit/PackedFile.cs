using System.Text;
using TrainEmpire.Generators.Solving;
using TrainEmpire.Plans;

namespace TrainEmpire.Generators.Emit;

/// <summary>
/// A file with its results packed into text, one line a scenario, for <see cref="StoreSource"/>'s reader. The compiler spends
/// tens of microseconds on each number or call in the source, and next to nothing on the length of a string.
/// </summary>
/// <param name="Stamp">A hash of the text, by which a running program notices a hot reload.</param>
internal sealed record PackedFile(SolvedFile File, string Text, ulong Stamp)
{
    /// <summary>A number is written five bits at a time, lowest first. Its last digit counts from this character.</summary>
    public const char LastDigits = '0';

    /// <summary>Its other digits count from this one.</summary>
    public const char EarlierDigits = '_';

    public static PackedFile Of(SolvedFile file, bool withMaps, CancellationToken cancellation)
    {
        var text = new StringBuilder();
        foreach (var solved in file.Members.OfType<SolvedScenario>())
        {
            cancellation.ThrowIfCancellationRequested();
            text.Append('\n');
            AddText(text, solved.FullName);
            Add(text, solved.Solution.Score);
            AddPlan(text, solved, withAllNames: withMaps);
            if (withMaps)
            {
                AddMap(text, solved.Scenario);
            }
        }

        string packed = text.ToString();
        return new PackedFile(file, packed, HashOf(packed));
    }

    /// <summary>FNV-1a. Unlike a string's own hash code, it is the same in every process.</summary>
    private static ulong HashOf(string text)
    {
        ulong hash = 14695981039346656037;
        foreach (char character in text)
        {
            hash = (hash ^ character) * 1099511628211;
        }

        return hash;
    }

    private static void AddPlan(StringBuilder text, SolvedScenario solved, bool withAllNames)
    {
        var (stations, plan) = (solved.Scenario.Stations, solved.Solution.Plan);
        bool[] isVisited = new bool[stations.Count];
        for (int i = 0; i < plan.Count; i++)
        {
            isVisited[solved.Scenario.IndexOf(plan[i].From)] = isVisited[solved.Scenario.IndexOf(plan[i].To)] = true;
        }

        Add(text, stations.Count);
        for (int i = 0; i < stations.Count; i++)
        {
            AddText(text, withAllNames || isVisited[i] ? stations[i].Name : "");
        }

        Add(text, plan.Count);
        foreach (var (move, fuelLeft, points, _, _) in new Playback(solved.Scenario, plan).Moves)
        {
            Add(text, move.Train + 1);
            Add(text, move.From);
            Add(text, move.To);
            Add(text, move.Wagon + 1 ?? 0);
            Add(text, (long)Math.Round(fuelLeft * 1e6));
            Add(text, points);
        }
    }

    private static void AddMap(StringBuilder text, Scenario scenario)
    {
        Add(text, scenario.Fuel);
        foreach (var station in scenario.Stations)
        {
            AddSigned(text, station.X);
            AddSigned(text, station.Y);
            Add(text, scenario.IndexOf(station.Destination));
            Add(text, station.Value);
        }

        Add(text, scenario.Routes.Count);
        foreach (var route in scenario.Routes)
        {
            Add(text, scenario.IndexOf(route.Start));
            Add(text, route.Connections.Count);
            foreach (var (from, to) in route.Connections.Select(link => (scenario.IndexOf(link.From), scenario.IndexOf(link.To))))
            {
                Add(text, from);
                Add(text, to);
            }
        }
    }

    private static void AddText(StringBuilder text, string value)
    {
        Add(text, value.Length);
        foreach (char character in value)
        {
            Add(text, character);
        }
    }

    private static void AddSigned(StringBuilder text, long number) => Add(text, number < 0 ? (-2 * number) - 1 : 2 * number);

    private static void Add(StringBuilder text, long number)
    {
        for (; number >= 32; number >>= 5)
        {
            text.Append((char)(EarlierDigits + (number & 31)));
        }

        text.Append((char)(LastDigits + number));
    }
}
