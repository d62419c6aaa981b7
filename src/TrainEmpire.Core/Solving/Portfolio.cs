using TrainEmpire.Core.Solving.Bounds;
using TrainEmpire.Core.Solving.Branching;
using TrainEmpire.Core.Solving.Determinism;
using TrainEmpire.Core.Solving.Formulation;
using TrainEmpire.Core.Solving.Geometry;
using TrainEmpire.Core.Solving.Options;
using TrainEmpire.Core.Solving.Search;

namespace TrainEmpire.Core.Solving;

/// <summary>
/// Runs the two engines by turns on one thread, until either has proven the best plan or both have spent their steps.
/// The search begins alone, so that an easy scenario never pays for a linear program.
/// </summary>
internal sealed class Portfolio(Network network, SolverOptions options, StepCounter searchSteps, StepCounter cutSteps)
{
    private const long StepsPerTurn = 1 << 17;

    private readonly Incumbent _incumbent = new(network);
    private BranchAndCut? _branchAndCut;
    private Engine _prover = Engine.Search;
    private bool _hasTriedModel;

    public (Incumbent Best, Statistics Statistics) Run()
    {
        if (options.Uses(Techniques.Search))
        {
            long searchStart = searchSteps.Taken + options.StepsBeforeCuts, cutStart = cutSteps.Taken;
            searchSteps.SetAlarm(searchStart, () =>
            {
                GiveTurn(until: cutStart + ((searchSteps.Taken - searchStart + StepsPerTurn) * options.CutsPerSearch));
                searchSteps.IsHalted = _incumbent.IsProven;
                return searchSteps.Taken + StepsPerTurn;
            });
            new WagonChoice(network, _incumbent, options, searchSteps).Run();
            searchSteps.ClearAlarm();
        }

        GiveTurn(until: long.MaxValue);
        var prover = _incumbent.IsProven ? _prover : Engine.None;
        return (_incumbent, new Statistics(prover, _branchAndCut?.Nodes ?? 0, _branchAndCut?.Cuts ?? 0));
    }

    private void GiveTurn(long until)
    {
        if (_incumbent.IsProven || cutSteps.IsSpent || !options.Uses(Techniques.BranchAndCut))
        {
            return;
        }

        if (!_hasTriedModel && FlowModelBuilder.Build(network, options, cutSteps) is { } model)
        {
            _branchAndCut = new BranchAndCut(network, model, _incumbent, options, cutSteps);
        }

        _hasTriedModel = true;
        _branchAndCut?.RunUntil(until);
        _prover = _incumbent.IsProven ? Engine.BranchAndCut : _prover;
    }
}
