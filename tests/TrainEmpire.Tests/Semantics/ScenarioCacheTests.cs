using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;

namespace TrainEmpire.Tests.Semantics;

public class ScenarioCacheTests
{
    private readonly ScenarioCache _cache = new();

    [Fact]
    public void A_scenario_that_an_edit_does_not_touch_is_not_bound_again()
    {
        var before = Read(Flawless(1) + Flawless(9));

        var after = Read("# moved down\n" + Flawless(2) + Flawless(9));

        Assert.Same(before.Scenarios[1].Scenario, after.Scenarios[1].Scenario);
    }

    [Fact]
    public void A_warning_that_was_one_too_many_is_listed_once_there_is_room()
    {
        const string AlreadyHome = "2,1,2\nA 0,0 A 1\nB 0,1 A 0\nA A-B\n";
        Read(string.Concat(Enumerable.Repeat(AlreadyHome, ProblemList.MaxListed + 1)));

        Assert.Equal(Rule.AlreadyHome, Assert.Single(Read(AlreadyHome).Problems).Rule);
    }

    [Fact]
    public void Every_typo_reads_the_same_with_it_as_without()
    {
        string text = $"3\n[A]\n{Flawless(1)}{Flawless(9)}[C]\n{Flawless(1)}";
        var typos = Enumerable.Range(0, text.Length).SelectMany(index => new[] { "", " ", "\n", "x", "-", ",", "//" }.Select(
            typed => text[..index] + typed + text[(index + 1)..]));

        Assert.All(typos, typo => Assert.Equal(TrainsReader.Open("Test", typo, cache: null).File, Read(typo)));
    }

    [Fact]
    public void The_pasted_dialect_does_not_bind_again_what_it_would_read_alike()
    {
        var plain = Read(Flawless(1));

        var pasted = Read(Flawless(1) + Flawless(9).Replace(',', ' '));

        Assert.Same(plain.Scenarios[0].Scenario, pasted.Scenarios[0].Scenario);
    }

    [Fact]
    public void A_scenario_above_a_pasted_one_reads_the_same_with_it_as_without()
    {
        string[] names = ["A", "7", "007", "_", "é", "\"A\"", "'A'", "(1)", "A\u200B", "A，B", "+1"];
        string[] spots = ["0,1", "0, 1", "-1,0", "0,-1", "0 ,- 1", "- 1;0", "+1,0"];
        var texts =
            from name in names
            from spot in spots
            select $"2,1,2\n{name} {spot} 8 1\n8 0,0 {name} 1\n{name} {name}-8\n{Flawless(9).Replace("0,0", "0 0")}";

        Assert.All(texts, text => Assert.Equal(TrainsReader.Open("Test", text, cache: null).File, Read(text)));
    }

    [Fact]
    public void What_only_the_pasted_dialect_reads_is_not_taken_for_plain()
    {
        string pasted = Flawless(1).Replace("0,0", "0 0"), plainOnly = Flawless(9).Replace("A", "A，C");
        Read(pasted);

        Assert.Equal(TrainsReader.Open("Test", pasted + plainOnly, cache: null).File, Read(pasted + plainOnly));
    }

    /// <summary>A scenario with not even a suggestion, which is the kind that is kept.</summary>
    private static string Flawless(int value) => $"2,1,2\nA 0,0 B {value}\nB 0,1 A 1\nA A-B\n";

    private TrainsFile Read(string text) => TrainsReader.Open("Test", text, _cache).File;
}
