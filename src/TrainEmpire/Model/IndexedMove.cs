namespace TrainEmpire.Model;

/// <summary>A <see cref="Move"/> for code that looks things up in arrays: all four parts are indexes from 0.</summary>
internal readonly record struct IndexedMove(int Train, int From, int To, int? Wagon)
{
    /// <summary>The indexes of a move. A name that no station has becomes −1.</summary>
    public static IndexedMove Of(Move move, Scenario scenario) =>
        new(move.Train - 1, scenario.IndexOf(move.From), scenario.IndexOf(move.To), move.Wagon is null ? null : scenario.IndexOf(move.Wagon));

    public Move Named(Scenario scenario)
    {
        var stations = scenario.Stations;
        return new Move(Train + 1, stations[From].Name, stations[To].Name, Wagon is { } wagon ? stations[wagon].Name : null);
    }
}
