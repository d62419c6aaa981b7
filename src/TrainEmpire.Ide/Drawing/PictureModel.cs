using TrainEmpire.Model;
using TrainEmpire.Plans;

namespace TrainEmpire.Ide.Drawing;

/// <summary>The data that a picture shows: a scenario, its plan played from the start, and the stations' shortened names.</summary>
/// <param name="Solution">Null for the map alone.</param>
internal sealed record PictureModel(Scenario Scenario, Solution? Solution)
{
    public Playback Playback { get; } = new(Scenario, Solution?.Plan ?? []);

    public IReadOnlyList<IndexedMove> Plan => field ??= [.. Playback.Moves.Select(played => played.Move)];

    public string[] Names { get; } = ShortNames.Of(Scenario.Stations);

    /// <summary>The moves that begin with a hand-off at a station.</summary>
    public PlayedMove[] HandOffsAt(int station) =>
        [.. Playback.Moves.Where(played => played.TakenOverFrom is not null && played.Move.From == station)];
}
