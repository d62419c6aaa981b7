using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.BranchAndCut.Formulation;

/// <summary>Reads the wagons' paths out of a solution.</summary>
internal static class FlowDecomposition
{
    /// <summary>For each wagon that is more than half delivered, the path home whose lightest ride is heaviest.</summary>
    public static List<Ride> PathsOf(FlowModel model, double[] point, StepCounter steps) =>
        [.. model.Deliveries.Where(delivery => point[delivery.Column] > 0.5).SelectMany(delivery => PathOf(delivery, point, steps))];

    private static Stack<Ride> PathOf(Delivery delivery, double[] point, StepCounter steps)
    {
        var arrivals = new Ride[Limits.Stations];
        for (var reached = default(BitSet).With(delivery.Origin); !reached.Contains(delivery.Destination);)
        {
            Ride? heaviest = null;
            foreach (var ride in delivery.Rides)
            {
                bool leadsOn = reached.Contains(ride.Run.From) && !reached.Contains(ride.Run.To);
                heaviest = leadsOn && (heaviest is null || point[ride.Column] > point[heaviest.Column]) ? ride : heaviest;
            }

            steps.Take(5 + (delivery.Rides.Length / 2));
            (arrivals[heaviest!.Run.To], reached) = (heaviest, reached.With(heaviest.Run.To));
        }

        var path = new Stack<Ride>();
        for (int station = delivery.Destination; station != delivery.Origin; station = arrivals[station].Run.From)
        {
            path.Push(arrivals[station]);
        }

        return path;
    }
}
