using System.Security;
using TrainEmpire.Diagnostics;
using TrainEmpire.Generators.Solving;
using TrainEmpire.Plans;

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
        source.Line($"/// <summary>");
        var (best, bound) = (solved.Solution.Score, solved.Solution.Bound);
        if (solved.Solution.IsProven)
        {
            source.Line($"/// {best}, the highest score for {file}, line {solved.Line}.");
        }
        else
        {
            source.Line($"/// {best}, the best score found for {file}, line {solved.Line}.");
            source.Line($"/// It is not proven to be the highest, which is at most {bound}.");
        }

        var moves = playback.Moves;
        int hauls = 0;
        for (int i = 0; i < moves.Count; i++)
        {
            if (moves[i] is { Move.Wagon: { } wagon } first)
            {
                i = EndOfHaul(moves, i);
                if (++hauls <= MostHauls)
                {
                    WriteHaul(Name(wagon), first, moves[i]);
                }
            }
        }

        if (hauls > MostHauls)
        {
            source.Line($"/// <para>The plan goes on for {Wording.Count(hauls - MostHauls, "more haul")}.</para>");
        }

        WriteWagons("Home from the start", playback.AlreadyHome);
        WriteWagons("Left behind", playback.LeftBehind);
        source.Line($"/// </summary>");

        string Name(int station) => names[station] ??= Code(stations[station].Name);

        void WriteHaul(string wagon, PlayedMove first, PlayedMove last)
        {
            string takes = first.TakenOverFrom is { } giver
                ? $"takes over wagon {wagon} from train {giver + 1} and hauls it"
                : $"hauls wagon {wagon}";
            string outcome = last.Delivers ? $": +{last.Points}" : " and leaves it there";
            source.Line(
                $"/// <para>Train {first.Move.Train + 1} {takes} from {Name(first.Move.From)} to {Name(last.Move.To)}{outcome}.</para>");
        }

        void WriteWagons(string heading, IReadOnlyList<int> wagons)
        {
            if (wagons.Count > 0)
            {
                source.Line(
                    $"/// <para>{heading}: {string.Join(", ", wagons.Select(wagon => $"{Name(wagon)} ({stations[wagon].Value})"))}.</para>");
            }
        }
    }

    /// <summary>The last move of the stretch over which one train keeps one wagon.</summary>
    private static int EndOfHaul(ValueList<PlayedMove> moves, int start)
    {
        var (first, end) = (moves[start].Move, start);
        while (end + 1 < moves.Count && moves[end + 1].Move is var next && (next.Train, next.Wagon) == (first.Train, first.Wagon))
        {
            end++;
        }

        return end;
    }
}
