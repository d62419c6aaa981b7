namespace TrainEmpire.Tests.Generators;

public class DescriptionTests
{
    [Fact]
    public void A_result_has_its_description_or_an_empty_one() => Assert.Equal(
        ("First steps.\n\nMind the fuel.", ""),
        new InMemoryProject().With("two.trains", $"## First steps.\n##\n## Mind the fuel.\n{Example.Text}# a comment\n{Example.Text}")
            .Evaluate("(All[0].Description, All[1].Description)"));

    [Theory]
    [InlineData("Score")]
    [InlineData("Plan")]
    [InlineData("Bound")]
    [InlineData("Map")]
    public void Each_member_shows_it_below_its_first_sentence(string catalog) => Assert.Equal(
        ["First steps.", "Mind the fuel."],
        WithAllMembers($"## First steps.\n## Mind the fuel.\n{Example.Text}").Build().Summary($"App.Scenarios.{catalog}.Sample")[1..3]);

    [Theory]
    [InlineData("</summary> <b>R&D</b> ]]> */ \"quoted\" \\u0041 {0} @\"", null)]
    [InlineData("5,2,3 [Name] # A-B", null)]
    [InlineData("a\u2028b\u0085c\u0001d\u202Eef\uFFFF\tg", @"a\u2028b\u0085c\u0001d\u202Eef\uFFFF g")]
    public void It_stays_text(string description, string shown)
    {
        var project = WithAllMembers($"## {description}\n{Example.Text}");

        Assert.Equal(shown ?? description, project.Build().Summary("App.Scenarios.Score.Sample")[1]);
        Assert.Equal((description, 3), project.Evaluate("(All[0].Description, Map.Sample.Fuel)"));
    }

    private static InMemoryProject WithAllMembers(string text) =>
        new InMemoryProject().Set("TrainEmpireEmitMaps", "true").Set("TrainEmpireRequireProof", "false").With("sample.trains", text);
}
