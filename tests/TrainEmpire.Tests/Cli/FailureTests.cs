using TrainEmpire.Cli;
using TrainEmpire.Cli.Commands;
using TrainEmpire.Cli.Searching;

namespace TrainEmpire.Tests.Cli;

/// <summary>No input makes the reader or the solver throw, so these tests plant exceptions.</summary>
public sealed class FailureTests : IDisposable
{
    private static readonly SearchOptions FailingOnFuel3 = SearchOptions.Default with
    {
        SolverOn = cores => (scenario, limit, cancellation) =>
            scenario.Fuel == 3 ? throw new InvalidOperationException("broken solver") : Solver.Solve(scenario, limit, cancellation),
    };

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_exception_while_solving_is_one_error_for_that_file()
    {
        string[] paths =
        [
            _folder.Write("bad.trains", Example.Scoring(1) + Example.Text + Example.Text),
            _folder.Write("good.trains", Example.Scoring(7)),
        ];

        var run = ToolRun.Of(Stream.Null, terminal => SolveCommand.Run(paths, FailingOnFuel3, asJson: false, terminal));

        Assert.Equal((1, "7\n"), (run.Status, run.Output));
        Assert.Matches(@"^.*bad.trains\(5,1\): error TRAIN018: .*broken solver$", run.Error);
    }

    [Fact]
    public void An_exception_while_solving_leaves_the_old_picture()
    {
        string path = _folder.Write("bad.trains", Example.Text), picture = _folder.Write("map.svg", "old");

        var run = ToolRun.Of(Stream.Null, terminal => DrawCommand.Run(path, scenario: null, picture, FailingOnFuel3, terminal));

        Assert.Equal((1, "old"), (run.Status, File.ReadAllText(picture)));
        Assert.Contains("error TRAIN018", run.Error);
    }

    [Theory]
    [InlineData(typeof(InvalidOperationException), "TRAIN018")]
    [InlineData(typeof(IOException), "TRAIN001")]
    public void An_exception_while_reading_is_an_error_for_that_file(Type exception, string id)
    {
        string[] arguments = ["solve", "-", _folder.Write("good.trains", Example.Scoring(7))];
        using var input = new ThrowingStream((Exception)Activator.CreateInstance(exception, "broken pipe"));

        var run = ToolRun.Of(input, terminal => Tool.Run(arguments, terminal));

        Assert.Equal((1, "7\n"), (run.Status, run.Output));
        Assert.Matches($@"^<stdin>\(1,1\): error {id}: .*broken pipe$", run.Error);
    }

    private sealed class ThrowingStream(Exception exception) : MemoryStream
    {
        public override int Read(byte[] buffer, int offset, int count) => throw exception;
    }
}
