using TrainEmpire.Analysis;
using TrainEmpire.Semantics;

namespace TrainEmpire.Tests.Semantics;

public class FormatTests
{
    [Theory]
    [InlineData("Weekend timetable, second draft")]
    [InlineData("Map 2 of 3")]
    [InlineData("Timetable 2026-12-21")]
    [InlineData("21 December 2026")]
    [InlineData("December 21, 2026")]
    [InlineData("Madrid-Barcelona")]
    [InlineData("The north-south line")]
    [InlineData("stations,routes,fuel")]
    [InlineData("[Draft] weekend map")]
    [InlineData("Level 2, 3 trains")]
    [InlineData("Map 1, 2 trains, 5 stations")]
    [InlineData("North-South and East-West")]
    [InlineData("Day-to-day hand-offs")]
    [InlineData("Depot")]
    public void Free_text_at_the_top_is_a_title(string title)
    {
        Assert.Equal(Corpus.ScenariosIn(Example.Text), Corpus.ScenariosIn($"{title}\n{Example.Text}"));
        Assert.Equal(Corpus.ScenariosIn(Example.Text), Corpus.ScenariosIn($"{title}\n1\n{Example.Text}"));
    }

    [Theory]
    [InlineData("-1,-2")]
    [InlineData("- 1 , - 2")]
    [InlineData("−1;–2")]
    public void Coordinates_may_be_negative(string coordinates)
    {
        var station = Assert.Single(Corpus.ScenariosIn($"1,0,0\n7 {coordinates} 7 +3")[0].Stations);

        Assert.Equal(("7", -1, -2, 3), (station.Name, station.X, station.Y, station.Value));
    }

    [Fact]
    public void An_exact_name_wins_over_one_in_another_case() =>
        Assert.Equal(["A", "a"], Corpus.ScenariosIn("2,0,0\na 0,0 A 1\nA 0,1 a 1")[0].Stations.Select(station => station.Destination));

    [Fact]
    public void A_scenario_may_be_empty() =>
        Assert.Equal([0, 0], Corpus.ScenariosIn("2\n0,0,0\n0,0,5").Select(scenario => scenario.Stations.Count));

    [Theory]
    [InlineData("rush-hour.trains", "RushHour")]
    [InlineData("maps/a b.trains", "AB")]
    [InlineData(@"c:\maps\R&D.trains", "RD")]
    [InlineData("map.v2.trains", "MapV2")]
    [InlineData("1st.trains", "_1st")]
    [InlineData("class.trains", "Class")]
    [InlineData("score.trains", "Score_")]
    [InlineData("to-string.trains", "ToString_")]
    [InlineData("istanbul.trains", "Istanbul")]
    [InlineData("a\u0301vila.trains", "Ávila")]
    [InlineData("MAP.TRAINS", "MAP")]
    [InlineData(".trains", "_")]
    public void A_file_gets_a_name_in_PascalCase(string path, string name) => Assert.Equal(name, CSharpName.OfFile(path));

    [Fact]
    public void Scenarios_are_named_or_counted()
    {
        var file = TrainsReader.Read(
            "Week",
            $"[monday]\n{Example.Text}{Example.Text}[Week]\n{Example.Text}[Equals]\n{Example.Text}[Score]\n{Example.Text}");

        Assert.Equal(["Week.Monday", "Week.Case2", "Week.Week_", "Week.Equals_", "Week.Score"], file.Scenarios.Select(file.FullNameOf));
    }
}
