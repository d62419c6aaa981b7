using System.Security;
using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;
using TrainEmpire.Core.Plans;
using TrainEmpire.Generators.Solving;

namespace TrainEmpire.Generators.Emit;

/// <summary>Writes what hovering over a score shows. It is all in the summary, because some editors show nothing else.</summary>
internal static class ScoreDocs
{
    private const int MostHauls = 12;

    public static string Code(string text) => $"<c>{Escape(Wording.Shortened(text))}</c>";

    public static string Escape(string text) => SecurityElement.Escape(Wording.Printable(text));

    /// <param name="file">The file's name, as <see cref="Code"/> gives it.</param>
    public static void Write(SourceWriter source, string file, SolvedScenario solved)
    {
        var stations = solved.Scenario.Stations;
        var playback = new Playback(solved.Scenario, solved.Solution.Plan);
        string?[] names = new string?[stations.Count];
        var hauls = HaulsOf(playback);
        source.Lines("/// <summary>");
        var (best, bound) = (solved.Solution.Best, solved.Solution.Bound);
        if (solved.Solution.IsProven)
        {
            source.Line($"/// {best}, the highest score for {file}, line {solved.Line}.");
        }
        else
        {
            source.Line($"/// {best}, the best score found for {file}, line {solved.Line}.");
            source.Line($"/// It is not proven to be the highest, which is at most {bound}.");
        }

        foreach (var (first, last) in hauls.Take(MostHauls))
        {
            string wagon = $"wagon {Name(first.Move.Wagon.GetValueOrDefault())}";
            string takes = first.TakenOverFrom is { } giver ? $"takes over {wagon} from train {giver + 1} and hauls it" : $"hauls {wagon}";
            string outcome = last.Delivers ? $": +{last.Points}" : " and leaves it there";
            source.Line(
                $"/// <para>Train {first.Move.Train + 1} {takes} from {Name(first.Move.From)} to {Name(last.Move.To)}{outcome}.</para>");
        }

        if (hauls.Count > MostHauls)
        {
            source.Line($"/// <para>The plan goes on for {Wording.Count(hauls.Count - MostHauls, "more haul")}.</para>");
        }

        WriteWagons("Home from the start", playback.AlreadyHome);
        WriteWagons("Left behind", playback.LeftBehind);
        source.Lines("/// </summary>");

        string Name(int station) => names[station] ??= Code(stations[station].Name);

        void WriteWagons(string heading, IReadOnlyList<int> wagons)
        {
            if (wagons.Count > 0)
            {
                source.Line(
                    $"/// <para>{heading}: {string.Join(", ", wagons.Select(wagon => $"{Name(wagon)} ({stations[wagon].Value})"))}.</para>");
            }
        }
    }

    /// <summary>The first and last move of each stretch over which one train keeps one wagon.</summary>
    private static List<(PlayedMove First, PlayedMove Last)> HaulsOf(Playback playback)
    {
        var hauls = new List<(PlayedMove First, PlayedMove Last)>();
        Move? previous = null;
        foreach (var played in playback.Moves)
        {
            if (played.Move.Wagon is not null && previous?.Train == played.Move.Train && previous?.Wagon == played.Move.Wagon)
            {
                hauls[hauls.Count - 1] = (hauls[hauls.Count - 1].First, played);
            }
            else if (played.Move.Wagon is not null)
            {
                hauls.Add((played, played));
            }

            previous = played.Move;
        }

        return hauls;
    }
}
