using TrainEmpire.Generators.Solving;

namespace TrainEmpire.Generators.Emit;

/// <summary>Writes <c>Bound</c>, which a project has when it does without proof.</summary>
internal sealed class BoundCatalog()
    : Catalog("Bound", "upper bounds", "For each scenario, a score that no plan exceeds. It equals the score where that is proven.")
{
    protected override string SummaryOf(SolvedScenario solved, string location) =>
        $"No plan scores more than {solved.Solution.Bound} in {location}.";

    protected override void WriteDeclaration(SourceWriter source, string member, SolvedScenario solved) =>
        source.Line($"public const int {member} = {solved.Solution.Bound};");
}
