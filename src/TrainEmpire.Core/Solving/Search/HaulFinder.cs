namespace TrainEmpire.Core.Solving;

/// <summary>
/// Lists the hauls worth trying in a state. Among the plans with the fewest hauls, one obeys all the rules here.
/// </summary>
internal sealed class HaulFinder(Network network, PriceBound prices, StepCounter steps)
{
    private readonly Parking _parking = new(network);

    /// <summary>Adds the hauls to the stack, the most promising on top.</summary>
    public void Find(State state, HaulStack hauls)
    {
        if (!CanReachEverything(state) || !prices.Enter(state))
        {
            return;
        }

        if (FindFreeDelivery(state) is { } delivery)
        {
            hauls.Push(delivery, 0, hauls.Count);
            return;
        }

        int floor = hauls.Count;
        for (int train = 0; train < network.Trains; train++)
        {
            foreach (int wagon in state.Pending)
            {
                if (IsInTurn(state, train, wagon))
                {
                    FindHauls(state, train, wagon, hauls, floor);
                }
            }
        }
    }

    private void FindHauls(State state, int train, int wagon, HaulStack hauls, int floor)
    {
        var track = network.Tracks[train];
        int from = state.WagonAt[wagon], home = network.Destination[wagon];
        long fuel = state.Fuel[train] - track.Distance(state.TrainAt[train], from);
        if (fuel < 0 || !prices.Fetch(state, train, wagon, fuel))
        {
            return;
        }

        foreach (int to in _parking.From(train, from).With(home))
        {
            long left = fuel - track.Distance(from, to);
            if (left >= 0 && prices.SlackAfterHaul(train, home, to, track.Usable(to, left)) is >= 0 and int slack)
            {
                hauls.Push(new Haul(train, wagon, from, to), Tune.Order(train, slack, to == home), floor);
            }
        }
    }

    private bool IsInTurn(State state, int train, int wagon)
    {
        if (state.Last is not { } last || train > last.Train)
        {
            return true;
        }

        // Hauls by different trains of different wagons can swap places, so the lower train goes first unless it
        // takes over the wagon just left. And two hauls of one wagon by one train in a row are one haul.
        bool justLeft = state.WagonAt[wagon] == last.To && network.Destination[wagon] == network.Destination[last.Wagon];
        return train < last.Train ? justLeft : !justLeft;
    }

    /// <summary>A delivery that costs no fuel takes nothing from any plan, so it is made at once.</summary>
    private Haul? FindFreeDelivery(State state)
    {
        for (int train = 0; train < network.Trains; train++)
        {
            var track = network.Tracks[train];
            foreach (int wagon in state.Pending)
            {
                int from = state.WagonAt[wagon], home = network.Destination[wagon];
                if (track.Distance(from, home) == 0 && track.Distance(state.TrainAt[train], from) == 0)
                {
                    return new Haul(train, wagon, from, home);
                }
            }
        }

        return null;
    }

    /// <summary>Some train has to get to each pending wagon, and some train to its destination.</summary>
    private bool CanReachEverything(State state)
    {
        steps.Take(network.Size * network.Trains);
        foreach (int wagon in state.Pending)
        {
            if (!CanReach(state, state.WagonAt[wagon]) || !CanReach(state, network.Destination[wagon]))
            {
                return false;
            }
        }

        return true;
    }

    private bool CanReach(State state, int station)
    {
        for (int train = 0; train < network.Trains; train++)
        {
            if (network.Tracks[train].Distance(state.TrainAt[train], station) <= state.Fuel[train])
            {
                return true;
            }
        }

        return false;
    }
}
