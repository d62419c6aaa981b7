using TrainEmpire.Solving.BranchAndCut.Formulation;
using TrainEmpire.Solving.BranchAndCut.Linear;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Options;

namespace TrainEmpire.Solving.BranchAndCut.Branching;

/// <summary>A column to branch on, the highest value of its lower side, and what the objective is likely to lose on each side.</summary>
internal readonly record struct Candidate(int Column, int Floor, double LossDown, double LossUp);

/// <summary>
/// Reliability branching (Achterberg, Koch and Martin 2005). A column's pseudo-costs are what branching on it has lost
/// so far, for each unit that it moved. While they have too few samples, a few pivots on each side estimate the loss.
/// </summary>
internal sealed class BranchingRule(FlowModel model, LinearRelaxation relaxation, SolverOptions options, StepCounter steps)
{
    private const double Tolerance = 1e-5;
    private const int ReliableCases = 2;
    private const int LookAhead = 8;
    private const int PivotsPerProbe = 15;

    /// <summary>The floor on a branch's loss. It is so small that the fuel tie-breakers decide when no branch loses a wagon.</summary>
    private const double LeastLoss = 1e-7;

    // Rides come last: they are mostly integral once the runs are. A run that burns no fuel limits nothing, so it may stay fractional.
    private readonly int[][] _ranks = [[.. model.DeliveryColumns, .. model.PaidRunColumns], model.RideColumns];

    private readonly List<(double Rank, int Column)> _fractional = [];

    public PseudoCosts PseudoCosts { get; } = new(model.Program.Columns);

    public bool IsIntegral() => !Array.Exists(_ranks, columns => Array.Exists(columns, IsFractional));

    /// <summary>The best column to branch on in a fractional solution.</summary>
    public Candidate Choose(long target)
    {
        _fractional.Clear();
        int[] rank = _ranks.First(columns => Array.Exists(columns, IsFractional));
        _fractional.AddRange(rank.Where(IsFractional).Select(column => (-Score(Estimate(column)), column)));
        _fractional.Sort();
        steps.Take(200 + (30 * _fractional.Count));

        var best = Assess(_fractional[0].Column, target);
        for (int next = 1, end = 1 + LookAhead; next < Math.Min(end, _fractional.Count); next++)
        {
            var candidate = Assess(_fractional[next].Column, target);
            (best, end) = Score(candidate) > Score(best) ? (candidate, next + 1 + LookAhead) : (best, end);
        }

        return best;
    }

    private static double Score(Candidate candidate) => Math.Max(LeastLoss, candidate.LossDown) * Math.Max(LeastLoss, candidate.LossUp);

    private double Fraction(int column) => relaxation.Point[column] - Math.Floor(relaxation.Point[column]);

    private bool IsFractional(int column) => Fraction(column) is > Tolerance and < 1 - Tolerance;

    private Candidate Assess(int column, long target) =>
        PseudoCosts.Cases(column) < ReliableCases && options.Uses(Techniques.StrongBranching)
            ? Probe(column, target)
            : Estimate(column);

    private Candidate Estimate(int column) => new(
        column,
        (int)relaxation.Point[column],
        Fraction(column) * PseudoCosts.Down(column),
        (1 - Fraction(column)) * PseudoCosts.Up(column));

    private Candidate Probe(int column, long target)
    {
        int floor = (int)relaxation.Point[column];
        double objective = relaxation.Objective;
        double down = relaxation.Probe(column, relaxation.Lower[column], floor, target, PivotsPerProbe);
        double up = relaxation.Probe(column, floor + 1, relaxation.Upper[column], target, PivotsPerProbe);
        PseudoCosts.Learn(new Branch(column, -Fraction(column), objective), down);
        PseudoCosts.Learn(new Branch(column, 1 - Fraction(column), objective), up);
        return new Candidate(column, floor, objective - down, objective - up);
    }
}
