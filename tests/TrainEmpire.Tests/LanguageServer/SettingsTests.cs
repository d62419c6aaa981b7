using System.Text.Json;
using TrainEmpire.Diagnostics;
using TrainEmpire.LanguageServer;

namespace TrainEmpire.Tests.LanguageServer;

public class SettingsTests
{
    private const long Default = 5_000;

    [Theory]
    [InlineData("[]", Default)]
    [InlineData("null", Default)]
    [InlineData("""{"searchLimit":null,"lensCommand":null,"other":1}""", Default)]
    [InlineData("""{"searchLimit":7}""", 7)]
    [InlineData("""{"searchLimit":6e+8}""", 600_000_000)]
    [InlineData("""{"searchLimit":1e21}""", long.MaxValue)]
    public void A_setting_that_makes_sense_is_taken(string options, long searchLimit)
    {
        var settings = new Settings(JsonElement.Parse(options), new ServerOptions(Default));

        Assert.Equal(searchLimit, settings.SearchLimit);
        Assert.Empty(settings.Warnings);
    }

    [Theory]
    [InlineData("""{"searchLimit":0}""", "searchLimit takes a whole number above zero, not 0. The default, 5,000, is used.")]
    [InlineData("""{"searchLimit":-3}""", "not -3.")]
    [InlineData("""{"searchLimit":2.5}""", "not 2.5.")]
    [InlineData("""{"searchLimit":"many"}""", "not \"many\".")]
    [InlineData("""{"searchLimit":[1]}""", "not [1].")]
    [InlineData("""{"lensCommand":""}""", "lensCommand takes the name of a command, not \"\".")]
    [InlineData("""{"lensCommand":true}""", "not true.")]
    [InlineData("""{"contestLimits":"on"}""", "contestLimits takes true or false, not \"on\".")]
    [InlineData("7", "initializationOptions takes an object, not 7.")]
    public void A_setting_that_makes_no_sense_gets_a_warning_and_the_default(string options, string warning)
    {
        var settings = new Settings(JsonElement.Parse(options), new ServerOptions(Default));

        Assert.Equal((Default, null), (settings.SearchLimit, settings.LensCommand));
        Assert.Contains(warning, Assert.Single(settings.Warnings));
    }

    [Theory]
    [InlineData("{}", false, false)]
    [InlineData("{}", true, true)]
    [InlineData("""{"contestLimits":true}""", false, true)]
    [InlineData("""{"contestLimits":false}""", true, false)]
    public void A_scenario_past_the_contests_limits_is_pointed_out_only_if_asked(string options, bool onCommandLine, bool isShown)
    {
        var settings = new Settings(JsonElement.Parse(options), new ServerOptions(Default) { ShowsContestLimits = onCommandLine });

        Assert.Equal(isShown, settings.Shows(new Problem(Rule.PastContestLimits, default, "")));
    }

    [Fact]
    public void The_server_shows_the_warning_and_goes_on()
    {
        using var editor = new Editor(options: ["--contest-limits"]);
        editor.Initialize(options: new { searchLimit = 0 });

        Assert.Equal("TRAIN202", editor.Open(Example.Scoring(20).Replace("2,1,1", "2,1,11")).All("code"));
        Assert.Contains("searchLimit takes a whole number above zero, not 0.", editor.ShownMessage());
        Assert.Equal(["Score 20 · Scenarios.Score.Sample"], editor.Scores());
    }
}
