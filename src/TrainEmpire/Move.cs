namespace TrainEmpire;

/// <summary>A train runs over one connection, with a wagon or empty.</summary>
/// <param name="Train">The train, counted from 1 in the order of the routes.</param>
/// <param name="From">The name of the station that the train leaves.</param>
/// <param name="To">The name of the station where it arrives.</param>
/// <param name="Wagon">The wagon, called after the station where it started; null on an empty run.</param>
public readonly record struct Move(int Train, string From, string To, string? Wagon = null)
{
    /// <summary>The move in words, such as "Train 1: A -> B with wagon A".</summary>
    public override string ToString() =>
        FormattableString.Invariant($"Train {Train}: {From} -> {To}{(Wagon is null ? ", empty" : $" with wagon {Wagon}")}");
}
