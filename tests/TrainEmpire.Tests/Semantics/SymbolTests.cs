using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;

namespace TrainEmpire.Tests.Semantics;

public class SymbolTests
{
    private const string Text = "2,1,3\nLeon 0,0 Lugo 1\nLugo 0,1 Leon x\nleon Leon-Lugo Lugo-Q\n1,0,0\nLeon 0,0 Leon 1";

    [Theory]
    [InlineData("Leon 0,0 Lugo", 0)]
    [InlineData("Leon x", 2)]
    [InlineData("leon", 0)]
    [InlineData("Leon-", 4)]
    public void A_station_is_found_from_its_declaration_and_each_use(string at, int offset)
    {
        var station = TrainsReader.Open("Test", Text).StationAt(Text.IndexOf(at, StringComparison.Ordinal) + offset);

        Assert.Equal(("Leon", 0, 2, 1), (station.Name, station.Index, station.Declaration.Line, station.Declaration.Column));
        Assert.Equal([(3, 10), (4, 1), (4, 6)], station.Uses.Select(use => (use.Line, use.Column)));
    }

    [Theory]
    [InlineData("0,0 Lugo")]
    [InlineData("Q")]
    [InlineData("2,1,3")]
    public void Elsewhere_there_is_none(string at) =>
        Assert.Null(TrainsReader.Open("Test", Text).StationAt(Text.IndexOf(at, StringComparison.Ordinal)));

    [Fact]
    public void Each_scenario_has_its_own_stations_and_its_entry()
    {
        var document = TrainsReader.Open("Test", Text);

        Assert.Equal(6, document.StationAt(Text.Length - 3).Declaration.Line);
        Assert.Equal(["Case1", "Case2"], document.Tree.Scenarios.Select(scenario => document.EntryOf(scenario).Name));
    }

    [Fact]
    public void A_scenario_knows_its_first_error_even_past_the_bound()
    {
        var file = TrainsReader.Read("Test", string.Concat(Enumerable.Repeat("1,1,0\nA 0,0 Q 1\nA A-A\n", 200)));

        Assert.Equal(
            Enumerable.Range(0, 200).Select(i => (Rule.UnknownStation, (3 * i) + 2)),
            file.Scenarios.Select(entry => (entry.Error.Rule, entry.Error.Span.Line)));
    }

    [Fact]
    public void That_of_a_typo_is_the_one_that_is_listed()
    {
        var file = TrainsReader.Read("Test", Example.Text.Replace("0,1 C", "0,1\nC"));

        Assert.Equal(Assert.Single(file.Problems), Assert.Single(file.Scenarios).Error);
    }
}
