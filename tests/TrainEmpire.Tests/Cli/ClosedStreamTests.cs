namespace TrainEmpire.Tests.Cli;

public class ClosedStreamTests
{
    private static readonly string Sample = Repository.PathOf("samples/QuickStart/sample.trains");

    [UnixFact]
    public async Task Closed_input_is_an_error() => Assert.Equal(
        new ToolRun(1, "", "<stdin>(1,1): error TRAIN001: the input cannot be read: standard input is closed\n"),
        await Run("<&-"));

    [UnixFact]
    public async Task Closed_input_does_no_harm_where_it_is_not_read() =>
        Assert.Equal(new ToolRun(0, "20\n", ""), await Run("<&-", "solve", Sample));

    [UnixFact]
    public async Task Closed_output_is_an_error() =>
        Assert.Equal(new ToolRun(1, "", "train-empire: standard output is closed\n"), await Run("<&- >&-", "solve", Sample));

    [UnixFact]
    public async Task Closed_error_output_leaves_the_exit_status() =>
        Assert.Equal(new ToolRun(1, "", ""), await Run("2>&-", "solve", "missing.trains"));

    private static Task<ToolRun> Run(string redirection, params string[] arguments) =>
        Shell.Run($"exec \"$@\" {redirection}", arguments);
}
