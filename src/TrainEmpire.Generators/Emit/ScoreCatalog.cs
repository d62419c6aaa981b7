using TrainEmpire.Diagnostics;
using TrainEmpire.Generators.Solving;
using TrainEmpire.Plans;

namespace TrainEmpire.Generators.Emit;

/// <summary>Writes <c>Score</c>. Each constant's summary tells the plan, so that hovering over a score shows how it is earned.</summary>
internal sealed class ScoreCatalog()
    : Catalog("Score", "scores", "The score of each scenario, found during compilation: the highest, unless its summary says otherwise.")
{
    private const int MostHauls = 12;

    protected override string SummaryOf(SolvedScenario solved, string location) => solved.Solution.IsProven
        ? $"{solved.Solution.Score}, the highest score for {location}."
        : $"{solved.Solution.Score}, the best score found for {location}. "
            + $"It is not proven to be the highest, which is at most {solved.Solution.Bound}.";

    protected override IEnumerable<string> DetailsOf(SolvedScenario solved)
    {
        var stations = solved.Scenario.Stations;
        string[] names = [.. stations.Select(station => DocText.Name(station.Name))];
        var playback = new Playback(solved.Scenario, solved.Solution.Plan);
        var hauls = HaulsOf(playback.Moves);
        foreach (var (wagon, first, last) in hauls.Take(MostHauls))
        {
            string takes = first.TakenOverFrom is { } giver
                ? $"takes over wagon {names[wagon]} from train {giver + 1} and hauls it"
                : $"hauls wagon {names[wagon]}";
            string outcome = last.Delivers ? $": +{last.Points}" : " and leaves it there";
            yield return $"Train {first.Move.Train + 1} {takes} from {names[first.Move.From]} to {names[last.Move.To]}{outcome}.";
        }

        if (hauls.Count > MostHauls)
        {
            yield return $"The plan goes on for {Wording.Count(hauls.Count - MostHauls, "more haul")}.";
        }

        if (playback.AlreadyHome.Count > 0)
        {
            yield return $"Home from the start: {ListOf(playback.AlreadyHome)}.";
        }

        if (playback.LeftBehind.Count > 0)
        {
            yield return $"Left behind: {ListOf(playback.LeftBehind)}.";
        }

        string ListOf(IEnumerable<int> wagons) => string.Join(", ", wagons.Select(wagon => $"{names[wagon]} ({stations[wagon].Value})"));
    }

    protected override void WriteDeclaration(SourceWriter source, string member, SolvedScenario solved) =>
        source.Line($"public const int {member} = {solved.Solution.Score};");

    private static List<Haul> HaulsOf(ValueList<PlayedMove> moves)
    {
        List<Haul> hauls = [];
        for (int i = 0; i < moves.Count; i++)
        {
            if (moves[i] is { Move.Wagon: { } wagon } first)
            {
                while (i + 1 < moves.Count && moves[i + 1].Move.Train == first.Move.Train && moves[i + 1].Move.Wagon == wagon)
                {
                    i++;
                }

                hauls.Add(new Haul(wagon, first, moves[i]));
            }
        }

        return hauls;
    }

    /// <summary>A run of moves in which one train keeps one wagon.</summary>
    private sealed record Haul(int Wagon, PlayedMove First, PlayedMove Last);
}
