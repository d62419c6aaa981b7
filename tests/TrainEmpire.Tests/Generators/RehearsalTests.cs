using TrainEmpire.Generators;

namespace TrainEmpire.Tests.Generators;

public class RehearsalTests
{
    // Nobody sees its errors, and one would leave the rest of the generator cold.
    [Fact]
    public void The_rehearsal_gets_as_far_as_a_score()
    {
        var run = Rehearsal.Run();

        Assert.Empty(run.Diagnostics);
        Assert.Contains(run.GeneratedTrees, tree => tree.ToString().Contains("public const int Sample = 44;"));
    }
}
