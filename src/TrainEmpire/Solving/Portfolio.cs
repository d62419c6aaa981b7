using TrainEmpire.Solving.BranchAndCut;
using TrainEmpire.Solving.BranchAndCut.Formulation;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Options;
using TrainEmpire.Solving.Search;

namespace TrainEmpire.Solving;

/// <summary>
/// Runs the two engines by turns on one thread, until either has proven the best plan or both have spent their steps.
/// The search begins alone, so that an easy scenario never pays for branch and cut.
/// </summary>
internal sealed class Portfolio(Network network, Incumbent incumbent, SolverOptions options, StepCounter searchSteps, StepCounter cutSteps)
{
    private const long StepsPerTurn = 1 << 17;

    private BranchAndCutEngine? _branchAndCut;
    private Engine _prover = Engine.Search;
    private bool _hasTriedModel;

    /// <param name="afterTurn">Is called whenever both engines have had a turn.</param>
    public Statistics Run(Action? afterTurn = null)
    {
        if (options.Uses(Techniques.Search))
        {
            long searchStart = searchSteps.Taken + options.StepsBeforeCuts, cutStart = cutSteps.Taken;
            searchSteps.SetAlarm(searchStart, () =>
            {
                GiveTurn(until: cutStart + ((searchSteps.Taken - searchStart + StepsPerTurn) * options.CutsPerSearch));
                afterTurn?.Invoke();
                searchSteps.IsHalted = incumbent.IsProven;
                return searchSteps.Taken + StepsPerTurn;
            });
            new WagonChoice(network, incumbent, options, searchSteps).Run();
            searchSteps.ClearAlarm();
        }

        GiveTurn(until: long.MaxValue);
        var prover = incumbent.IsProven ? _prover : Engine.None;
        return new Statistics(prover, _branchAndCut?.Nodes ?? 0, _branchAndCut?.Cuts ?? 0);
    }

    private void GiveTurn(long until)
    {
        if (incumbent.IsProven || cutSteps.IsSpent || !options.Uses(Techniques.BranchAndCut))
        {
            return;
        }

        if (!_hasTriedModel && FlowModelBuilder.Build(network, options, cutSteps) is { } model)
        {
            _branchAndCut = new BranchAndCutEngine(network, model, incumbent, options, cutSteps);
        }

        _hasTriedModel = true;
        _branchAndCut?.RunUntil(until);
        _prover = incumbent.IsProven ? Engine.BranchAndCut : _prover;
    }
}
