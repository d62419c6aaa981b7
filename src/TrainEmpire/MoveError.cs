namespace TrainEmpire;

/// <summary>Why a move is illegal. If it breaks several rules, the reason is the first of them in this list.</summary>
public enum MoveError
{
    /// <summary>The move is legal.</summary>
    None,

    /// <summary>The scenario has no train with that number.</summary>
    NoSuchTrain,

    /// <summary>The train is not at the station that the move starts from.</summary>
    TrainIsElsewhere,

    /// <summary>The train's route does not connect the two stations.</summary>
    NoSuchConnection,

    /// <summary>The connection is longer than the train's fuel lasts.</summary>
    TooLittleFuel,

    /// <summary>The wagon is at another station, or the scenario has no wagon with that name.</summary>
    WagonIsNotThere,

    /// <summary>The wagon is at its destination, where it stays.</summary>
    WagonIsDelivered,
}
