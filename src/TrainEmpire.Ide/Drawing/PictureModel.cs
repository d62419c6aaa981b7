using TrainEmpire.Model;
using TrainEmpire.Plans;

namespace TrainEmpire.Ide.Drawing;

/// <summary>The data that a picture shows: a scenario, its plan played from the start, and the stations' shortened names.</summary>
internal sealed record PictureModel(Scenario Scenario, IReadOnlyList<Move> Moves)
{
    public Playback Playback { get; } = new(Scenario, Moves);

    public IReadOnlyList<IndexedMove> Plan { get; } = [.. Moves.Select(move => IndexedMove.Of(move, Scenario))];

    public string[] Names { get; } = ShortNames.Of(Scenario.Stations);

    /// <summary>The moves that begin with a hand-off at a station.</summary>
    public PlayedMove[] HandOffsAt(int station) =>
        [.. Playback.Moves.Where(played => played.TakenOverFrom is not null && played.Move.From == station)];
}
