namespace TrainEmpire.Ide.Solving;

/// <summary>Why a plan leaves a wagon behind. Where several reasons hold, the first of these is given.</summary>
internal abstract record StayReason
{
    /// <summary>The reason as a clause about the wagon.</summary>
    public abstract string Text { get; }

    public sealed record NoRoute : StayReason
    {
        public override string Text => "no route joins it to its destination";
    }

    public sealed record NoFuel : StayReason
    {
        public override string Text => "the fuel could not get it there, even if nothing else were carried";
    }

    public sealed record Worthless : StayReason
    {
        public override string Text => "it is worth nothing";
    }

    /// <param name="Score">The score of the best plan found that delivers the wagon.</param>
    /// <param name="Bound">No plan that delivers the wagon scores more.</param>
    public sealed record Deliverable(int Score, int Bound) : StayReason
    {
        public override string Text => Score == Bound
            ? $"it can be delivered, and the best score with it is {Score}"
            : $"it can be delivered, but the best score with it is not known within the limit; it lies between {Score} and {Bound}";
    }

    public sealed record Unknown : StayReason
    {
        public override string Text => "whether it can be delivered is not known within the limit";
    }
}
