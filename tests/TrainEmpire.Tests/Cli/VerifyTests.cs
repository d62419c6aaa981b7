using System.Text;
using System.Text.Json;

namespace TrainEmpire.Tests.Cli;

public sealed class VerifyTests : IDisposable
{
    private const string DeliversA = """[{"train": 1, "from": "A", "to": "B", "wagon": "A"}, {"train": 1, "from": "B", "to": "E", "wagon": "A"}]""";

    private readonly TemporaryFolder _folder = new();

    private string Sample => _folder.Write("sample.trains", Example.Text);

    private string Week => _folder.Write("week.trains", $"[Monday]\n{Example.Text}[RushHour]\n{Example.Scoring(7)}");

    [Theory]
    [InlineData(DeliversA, 5)]
    [InlineData("[]", 0)]
    [InlineData("""[{"train": 2, "from": "D", "to": "B"}, {"train": 2, "from": "B", "to": "C", "wagon": "B", "note": 1}]""", 10)]
    [InlineData($$"""{"score": 20, "plan": {{DeliversA}}}""", 5)]
    [InlineData($$"""[{"name": "Renamed", "score": 20, "plan": {{DeliversA}}}]""", 5)]
    public void A_legal_plan_gets_the_score_that_it_earns_and_the_best(string plan, int score) =>
        Assert.Equal(new ToolRun(0, $"Sample: score {score}; the best is 20\n", ""), ToolRun.WithInput(plan, "verify", Sample, "-"));

    [Fact]
    public void The_librarys_moves_are_read_as_they_are_serialized_and_in_UTF_16()
    {
        byte[] plan = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(JsonSerializer.Serialize(Solver.Solve(Scenario.Parse(Example.Text)).Plan))];

        Assert.Equal(new ToolRun(0, "Sample: score 20; the best is 20\n", ""), ToolRun.WithInput(plan, "verify", Sample, "-"));
    }

    [Theory]
    [InlineData("""{"train": 3, "from": "B", "to": "E"}""", "There is no train 3")]
    [InlineData("""{"train": 1, "from": "A", "to": "B"}""", "Train 1 is at 'B', not at 'A'.")]
    [InlineData("""{"train": 1, "from": "B", "to": "\u001b[2J\n"}""", @"The route of train 1 has no connection from 'B' to '\u001B[2J\u000A'.")]
    [InlineData("""{"train": 1, "from": "B", "to": "E", "wagon": "D"}""", "Wagon 'D' is at 'D', not at 'B'.")]
    public void The_first_illegal_move_is_named_with_the_reason(string second, string reason)
    {
        var run = ToolRun.WithInput($$"""[{"train": 1, "from": "A", "to": "B"}, {{second}}, {"train": 9, "from": "", "to": ""}]""", "verify", Sample, "-");

        Assert.Equal((1, ""), (run.Status, run.Error));
        Assert.StartsWith($"Sample: move 2 is illegal: {reason}", Assert.Single(run.Output.TrimEnd().Split('\n')));
    }

    [Theory]
    [InlineData("", "(1,1): error: this is not JSON: it ends too early")]
    [InlineData("[\n {\"train\": 1", "(2,13): error: this is not JSON: it ends too early")]
    [InlineData("[\r\n {\"from\": \"Łódź\" \"to\"}]", "(2,18): error: this is not JSON: '\"' is invalid after a value")]
    [InlineData("[] []", "(1,4): error: this is not JSON: '[' is invalid after a single JSON value")]
    [InlineData(" 20", "(1,2): error: expected a list of moves")]
    [InlineData("""{"plan": "A-B"}""", "(1,10): error: expected a list of moves")]
    [InlineData("[\n  [1]]", "(2,3): error: expected a move")]
    [InlineData("""[{"plan": []}, {}]""", "(1,16): error: expected an object with a \"plan\"")]
    [InlineData("""[{"train": 1, "from": "A"}]""", "(1,2): error: this move has no \"to\"")]
    [InlineData("""[{"train": "1"}]""", "(1,12): error: \"train\" must be the number of a train, counted from 1, not \"1\"")]
    [InlineData("""[{"train": 1e40}]""", "(1,12): error: \"train\" must be the number of a train")]
    [InlineData("""[{"train": 1, "from": 5}]""", "(1,23): error: \"from\" must be text")]
    [InlineData("""[{"train": 1, "from": "\ud800"}]""", "(1,23): error: \"from\" must be text")]
    [InlineData("""[{"train": 1, "Train": 2}]""", "(1,24): error: \"train\" is given twice")]
    public void Bad_json_gets_one_line_with_its_place(string plan, string error)
    {
        string path = _folder.Write("plan.json", plan);

        var run = ToolRun.Of("verify", Sample, path);

        Assert.Equal((1, ""), (run.Status, run.Output));
        Assert.StartsWith(path + error, Assert.Single(run.Error.TrimEnd().Split('\n')));
    }

    [Fact]
    public void What_solve_prints_is_matched_with_the_scenarios_by_name()
    {
        string plans = ToolRun.WithInput(File.ReadAllText(Week), "--json").Output;

        Assert.Equal(
            new ToolRun(0, "Week.Monday: score 20; the best is 20\nWeek.RushHour: score 7; the best is 7\n", ""),
            ToolRun.WithInput(plans, "verify", Week, "-"));
        Assert.Equal("Week.RushHour: score 7; the best is 7\n", ToolRun.WithInput(plans, "verify", Week, "-", "--scenario", "2").Output);
    }

    [Fact]
    public void The_plans_for_other_files_are_left_out()
    {
        string namesake = _folder.Write("other/sample.trains", Example.Scoring(7));
        string plans = ToolRun.Of("solve", "--json", Sample, namesake, Week).Output;

        Assert.Equal(new ToolRun(0, "Sample: score 7; the best is 7\n", ""), ToolRun.WithInput(plans, "verify", namesake, "-"));
        Assert.Equal(2, ToolRun.WithInput(plans, "verify", _folder.Write("copy/week.trains", File.ReadAllText(Week)), "-").Output.Count('\n'));
        Assert.Contains("none of the plans is for", ToolRun.WithInput(plans, "verify", _folder.Write("third.trains", Example.Text), "-").Error);
    }

    [Fact]
    public void An_illegal_plan_does_not_hide_the_others()
    {
        string plans = $$"""[{"name": "Week.RushHour", "plan": {{DeliversA}}}, {"name": "Week.Monday", "plan": {{DeliversA}}}]""";

        var run = ToolRun.WithInput(plans, "verify", Week, "-");

        Assert.Equal(1, run.Status);
        Assert.Matches("^Week.RushHour: move 2 is illegal: .*\nWeek.Monday: score 5; the best is 20\n$", run.Output);
    }

    [Fact]
    public void A_list_of_moves_needs_one_scenario()
    {
        var run = ToolRun.WithInput(DeliversA, "verify", Week, "-");

        Assert.Equal(2, run.Status);
        Assert.Contains("choose one with --scenario: Monday, RushHour", run.Error);
        Assert.Equal("Week.Monday: score 5; the best is 20\n", ToolRun.WithInput(DeliversA, "verify", Week, "-", "--scenario", "monday").Output);
    }

    [Fact]
    public void A_plan_for_a_scenario_that_the_file_lacks_is_an_error() => Assert.Equal(
        new ToolRun(1, "", $"train-empire: a plan is for 'Week.Sunday', but {Week} has Monday, RushHour\n"),
        ToolRun.WithInput("""[{"name": "Week.Sunday", "plan": []}]""", "verify", Week, "-"));

    [Fact]
    public void At_the_search_limit_the_best_is_a_range()
    {
        string[] call = ["verify", _folder.Write("large.trains", Example.Large), "-", "--search-limit", "100"];

        var run = ToolRun.WithInput("[]", call);

        Assert.Equal(3, run.Status);
        Assert.Matches(@"^Large: score 0; the best is between \d+ and \d+\n$", run.Output);
        Assert.Equal(0, ToolRun.WithInput("[]", [.. call, "--allow-unproven"]).Status);
    }

    [Fact]
    public void Files_that_cannot_be_read_are_named()
    {
        string missing = _folder.PathOf("missing.json");

        Assert.Equal(new ToolRun(1, "", $"train-empire: cannot read {missing}: the file does not exist\n"), ToolRun.Of("verify", Sample, missing));
        Assert.EndsWith("it is a folder\n", ToolRun.Of("verify", Sample, _folder.Root).Error);
        Assert.Contains("error TRAIN010", ToolRun.WithInput("[]", "verify", _folder.Write("bad.trains", Example.Text.Replace("B-C", "B-X")), "-").Error);
        Assert.Equal(2, ToolRun.Of("verify", "-", "-").Status);
    }

    public void Dispose() => _folder.Dispose();
}
