using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Options;
using TrainEmpire.Solving.Search.Bounds;
using TrainEmpire.Solving.Search.States;

namespace TrainEmpire.Solving.Search;

/// <summary>What all searches on one network share: the bounds, and the states that are known to fail.</summary>
internal sealed class SearchSpace
{
    private readonly StatePacker _packer;

    public SearchSpace(Network network, MasterProblem master, SolverOptions options, StepCounter steps)
    {
        (Network, Options, Steps, _packer) = (network, options, steps, new StatePacker(network));
        Bound = new DualBound(network, master, options, steps);
        Failed = NewTable(options.TableBytes);

        // Waypoints need each wagon at one known station, and a wagon in a yard may be at any of several.
        Waypoints = network.Yards.Exist ? null : new Waypoints(network);
    }

    public Network Network { get; }

    public SolverOptions Options { get; }

    public StepCounter Steps { get; }

    public DualBound Bound { get; }

    public TranspositionTable Failed { get; }

    public Waypoints? Waypoints { get; }

    public TranspositionTable NewTable(int mostBytes) => new(_packer.Words, Network.Trains, mostBytes, Steps);

    public long[] NewKey() => new long[_packer.Words];

    /// <summary>Writes a state's key. The steps that it counts cover looking the key up as well.</summary>
    public void Pack(State state, long[] key)
    {
        Steps.Take(20 + (4 * Network.Size));
        _packer.Pack(state, key);
    }
}
