using System.Text.Json;

namespace TrainEmpire.Tests.Cli;

public class SolveTests
{
    private static readonly JsonSerializerOptions CamelCase = new(JsonSerializerDefaults.Web);

    public static TheoryData<string> AsTypedFiles => new(Repository.CorpusPaths("as-typed", "pasted"));

    [Fact]
    public void The_contests_protocol_prints_only_scores() =>
        Assert.Equal(new ToolRun(0, "20\n7\n", ""), ToolRun.WithInput($"2\n{Example.Text}{Example.Scoring(7)}"));

    [Theory]
    [MemberData(nameof(AsTypedFiles))]
    public void A_file_as_people_save_it_scores_20(string name)
    {
        string path = Repository.Corpus(name);

        Assert.All(
            [ToolRun.Of("solve", path), ToolRun.WithInput(File.ReadAllBytes(path))],
            run => Assert.Equal((0, "20\n"), (run.Status, run.Output)));
    }

    [Fact]
    public void A_file_with_an_error_prints_no_score_but_the_others_do()
    {
        var run = ToolRun.WithInput(Example.Scoring(7), "solve", Repository.Corpus("malformed/fault-in-second-scenario.trains"), "-");

        Assert.Equal((1, "7\n"), (run.Status, run.Output));
    }

    [Fact]
    public void An_unproven_scenario_prints_a_question_mark()
    {
        var run = ToolRun.WithInput(Example.Large + Example.Text, "solve", "-", "--search-limit", "100000");

        Assert.Equal((3, "?\n20\n"), (run.Status, run.Output));
        Assert.Matches(
            @"<stdin>\(1,1\): error TRAIN017: .* best found is \d+, and the upper bound is \d+; raise --search-limit",
            run.Error);
    }

    [Fact]
    public void An_unproven_scenario_that_is_allowed_prints_its_best_score_with_a_warning()
    {
        string[] call = ["solve", "-", "--search-limit", "100"];
        string json = ToolRun.WithInput(Example.Large, [.. call, "--json"]).Output;

        var run = ToolRun.WithInput(Example.Large + Example.Text, [.. call, "--allow-unproven"]);

        Assert.Equal((0, $"{JsonDocument.Parse(json).RootElement[0].GetProperty("best")}\n20\n"), (run.Status, run.Output));
        Assert.Matches(@"<stdin>\(1,1\): warning TRAIN120: .* upper bound is \d+", run.Error);
        Assert.DoesNotContain("error", run.Error);
        Assert.Equal(json, ToolRun.WithInput(Example.Large, [.. call, "--json", "--allow-unproven"]).Output);
    }

    [Theory]
    [InlineData("")]
    [InlineData("explain -")]
    [InlineData("draw -")]
    public void Every_command_that_searches_can_do_without_proof(string command) => Assert.Equal(
        0,
        ToolRun.WithInput(Example.Large, $"{command} --search-limit 100 --allow-unproven".TrimStart().Split(' ')).Status);

    [Theory]
    [InlineData("rules.trains")]
    [InlineData("as-typed/markup-in-names.trains")]
    [InlineData("as-typed/other-scripts.trains")]
    public void Json_holds_plans_that_earn_the_scores(string name)
    {
        string path = Repository.Corpus(name);
        var results = JsonDocument.Parse(ToolRun.Of("solve", "--json", path).Output).RootElement.EnumerateArray().ToArray();
        var scenarios = Corpus.ScenariosIn(File.ReadAllText(path));

        Assert.Equal(scenarios.Length, results.Length);
        foreach (var (result, scenario) in results.Zip(scenarios))
        {
            Assert.Equal(["file", "name", "score", "plan"], result.EnumerateObject().Select(member => member.Name));
            Assert.Equal(path, result.GetProperty("file").GetString());
            Replayer.AssertEarns(
                result.GetProperty("score").GetInt32(),
                scenario,
                result.GetProperty("plan").Deserialize<Move[]>(CamelCase));
        }
    }

    [Fact]
    public void Json_has_the_description_of_a_scenario_that_has_one()
    {
        var results = JsonDocument.Parse(ToolRun.WithInput($"## \"Łódź\" <b>\n## C:\\new\n{Example.Text}{Example.Text}", "--json").Output).RootElement;

        Assert.Equal("\"Łódź\" <b>\nC:\\new", results[0].GetProperty("description").GetString());
        Assert.False(results[1].TryGetProperty("description", out _));
    }

    [Fact]
    public void Json_gives_the_best_and_the_bound_of_an_unproven_scenario()
    {
        var result = JsonDocument.Parse(ToolRun.WithInput(Example.Large, "--json", "--search-limit", "100000").Output).RootElement[0];

        Assert.Equal(JsonValueKind.Null, result.GetProperty("score").ValueKind);
        Assert.InRange(result.GetProperty("best").GetInt32(), 1, result.GetProperty("bound").GetInt32() - 1);
    }

    [Fact]
    public void The_number_of_jobs_changes_nothing() => Assert.Equal(
        ToolRun.Of("solve", "--json", "--jobs", "1", Repository.Corpus("small.trains")),
        ToolRun.Of("solve", "--json", "--jobs", "4", Repository.Corpus("small.trains")));

    [Theory]
    [InlineData("solve", "missing")]
    [InlineData("slove a.trains", "slove")]
    [InlineData("solve a.trains --jsno", "Unknown option '--jsno'")]
    [InlineData("solve a.trains --jobs 0", "--jobs takes a whole number above zero")]
    [InlineData("solve a.trains --search-limit lots", "--search-limit takes a whole number above zero")]
    [InlineData("solve a.trains --jobs", "--jobs")]
    [InlineData("check a.trains --json", "--json")]
    public void A_wrong_call_exits_with_2(string call, string words)
    {
        var run = ToolRun.Of(call.Split(' '));

        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains(words, run.Error);
    }

    [Theory]
    [InlineData("--help", "solve <FILE>")]
    [InlineData("solve --help", "--search-limit <N>")]
    [InlineData("--version", @"^\d+\.\d+\.\d+")]
    public void The_tool_describes_itself(string call, string pattern)
    {
        var run = ToolRun.Of(call.Split(' '));

        Assert.Equal(0, run.Status);
        Assert.Matches(pattern, run.Output);
    }
}
