namespace TrainEmpire.Tests.LanguageServer;

public class SearchTests
{
    [Fact]
    public void No_reply_waits_for_a_search()
    {
        using var editor = new Editor();
        editor.Initialize(options: new { searchLimit = long.MaxValue });
        string maps = string.Concat(Corpus.Scenarios("rail-32").Select(scenario => scenario.ToString()));
        editor.Open(maps);

        editor.Type(Example.Text, Editor.Range(0, 0, 0, 0));
        editor.Diagnostics();
        while (editor.Lenses()[0] != "Score 20 · Scenarios.Score.Sample.Case1")
        {
            editor.Receive(message => (string)message["method"] == "$/trainEmpire/didSolve");
        }

        // With no limit, the hardest maps keep the last ones waiting for hours.
        const int Lines = 41;
        int last = (Example.Text + maps).Count('\n') - Lines;
        Assert.StartsWith("**Searching…**", (string)editor.AskAt("hover", last, 0)["contents"]["value"]);
        Assert.Contains("Searching…", (string)editor.AskAt("trainEmpire/preview", last - Lines, 0)["svg"]);
        Assert.DoesNotContain("0 moves", (string)editor.AskAt("trainEmpire/preview", last - Lines, 0)["svg"]);
        Assert.True((bool)editor.AskAt("trainEmpire/view", last - Lines, 0)["scenario"]["isSearching"]);

        editor.Ask("shutdown", null);
        editor.Notify("exit");
        Assert.Equal((0, ""), editor.WaitForExit());
    }

    [Fact]
    public void An_unproven_scenario_shows_its_best_score_and_bound()
    {
        using var editor = new Editor();
        Assert.Null(editor.Initialize(options: new { searchLimit = 1, lensCommand = "show" })["executeCommandProvider"]);
        editor.Open("\n" + Example.Large);

        Assert.Matches(@"^Not proven: best found [\d,]+, upper bound [\d,]+ · Scenarios.Score.Sample$", Assert.Single(editor.Scores()));
        Assert.Contains("its limit of 1 step.", (string)editor.AskAt("hover", 1, 0)["contents"]["value"]);
        Assert.Equal($"""["{Editor.Sample}",1]""", editor.AskAbout("codeLens")[0]["command"]["arguments"].ToJsonString());
    }
}
