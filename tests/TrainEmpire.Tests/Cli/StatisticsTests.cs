using System.Diagnostics;
using System.Text.RegularExpressions;

namespace TrainEmpire.Tests.Cli;

public partial class StatisticsTests
{
    /// <summary>One for the search, one for branch and cut, and one that neither proves within the limit.</summary>
    private static readonly string Scenarios = Example.Text + Corpus.Scenarios("rail-20")[2].ToString() + Corpus.Scenarios("rail-32")[1].ToString();

    [Fact]
    public async Task Each_scenario_has_a_line_on_standard_error()
    {
        var (output, error) = await Solve();

        Assert.Equal(["20", "708", "?"], output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
        Assert.Matches(@"Case1: proven by the search, [\d,]+ steps, 0 nodes, 0 cuts, [\d,]+ ms", error);
        Assert.Matches(@"Case2: proven by branch and cut, [\d,]+ steps, [1-9][\d,]* nodes, [1-9][\d,]* cuts, [\d,]+ ms", error);
        Assert.Matches(@"Case3: ended by the search limit, 6\d,\d{3},\d{3} steps", error);
    }

    [Theory]
    [InlineData("DOTNET_EnableHWIntrinsic")]
    [InlineData("DOTNET_EnableAVX2")]
    public async Task Plans_and_steps_do_not_depend_on_the_processor(string feature)
    {
        var (usual, without) = (await Solve(json: true), await Solve(json: true, feature));

        Assert.Contains("branch and cut", usual.Error);
        Assert.Equal((usual.Output, Time.Replace(usual.Error, "")), (without.Output, Time.Replace(without.Error, "")));
    }

    [GeneratedRegex(@"[\d,]+ ms")]
    private static partial Regex Time { get; }

    private static async Task<(string Output, string Error)> Solve(bool json = false, string featureOff = null)
    {
        string[] command = [.. ToolProcess.Command, "solve", "-", "--stats", "--search-limit", "30000000", .. json ? ["--json"] : Array.Empty<string>()];
        var start = ToolProcess.Redirected(command);
        if (featureOff is not null)
        {
            start.Environment[featureOff] = "0";
        }

        using var tool = Process.Start(start);
        var (output, error) = (tool.StandardOutput.ReadToEndAsync(), tool.StandardError.ReadToEndAsync());
        await tool.StandardInput.WriteAsync(Scenarios);
        tool.StandardInput.Close();
        return (await output.WaitAsync(ToolProcess.Patience), await error);
    }
}
