using System.Text.Json;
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
        var settings = new Settings(JsonElement.Parse(options), Default);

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
    [InlineData("7", "initializationOptions takes an object, not 7.")]
    public void A_setting_that_makes_no_sense_gets_a_warning_and_the_default(string options, string warning)
    {
        var settings = new Settings(JsonElement.Parse(options), Default);

        Assert.Equal((Default, null), (settings.SearchLimit, settings.LensCommand));
        Assert.Contains(warning, Assert.Single(settings.Warnings));
    }

    [Fact]
    public void The_server_shows_the_warning_and_goes_on()
    {
        using var editor = new Editor();
        editor.Initialize(options: new { searchLimit = 0 });
        editor.Open(Example.Text);

        Assert.Contains("searchLimit takes a whole number above zero, not 0.", editor.ShownMessage());
        Assert.Equal(["Score 20 · Scenarios.Score.Sample"], editor.Scores());
    }
}
