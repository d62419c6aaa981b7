using Microsoft.CodeAnalysis.CSharp;

namespace TrainEmpire.Tests.Generators;

public class MapTests
{
    [Theory]
    [InlineData("small.trains")]
    [InlineData("exact.trains")]
    [InlineData("as-typed/markup-in-names.trains")]
    [InlineData("as-typed/other-scripts.trains")]
    public void A_map_holds_all_of_its_scenario(string name)
    {
        string text = File.ReadAllText(Repository.Corpus(name));

        string[] maps = (string[])WithMaps().With(name, text).Evaluate("""
            All.Select(result => result.Map).Select(map => $"{map.Fuel}|"
                + string.Concat(map.Stations.Select(s => $"{s.Name} {s.X},{s.Y} {s.Destination} {s.Value}|"))
                + string.Concat(map.Routes.Select(route => $"{route}|"))).ToArray()
            """);

        Assert.Equal(
            Corpus.ScenariosIn(text).Select(scenario => string.Join('|', [scenario.Fuel, .. scenario.Stations, .. scenario.Routes, ""])),
            maps);
    }

    [Fact]
    public void The_largest_numbers_arrive_and_a_connection_tells_its_length() => Assert.Equal(
        (1_000_000_000, -1_000_000_000, 1_000_000_000, int.MaxValue, Math.Sqrt(8e18), 5.0),
        WithMaps()
            .With("far.trains", "3,1,1000000000\nA -1000000000,1000000000 B 2147483647\nB 1000000000,-1000000000 A 0\nC 999999997,-999999996 A 0\nA A-B-C")
            .Evaluate("""
                (Map.Far.Fuel, Map.Far["A"].X, Map.Far["A"].Y, Map.Far.Stations[0].Value,
                    Map.Far.Routes[0].Connections[0].Length, Map.Far.Routes[0].Connections[1].Length)
                """));

    [Fact]
    public void A_map_is_built_once_and_is_read_only() => Assert.Equal((true, true), WithMaps().With("two.trains", Example.Text + Example.Text).Evaluate("""
        (ReferenceEquals(Map.Two.Case2, All[1].Map),
            new object[] { Map.Two.Case1.Stations, Map.Two.Case1.Routes, Map.Two.Case1.Routes[0].Connections }.All(list => ((System.Collections.IList)list).IsReadOnly))
        """));

    [Fact]
    public void A_file_called_map_has_the_map_Map_() =>
        Assert.Equal((20, 3), WithMaps().With("map.trains", Example.Text).Evaluate("(Score.Map, Map.Map_.Fuel)"));

    [Fact]
    public void Files_may_have_the_names_of_the_types_and_the_code_is_CSharp_7_3() => Assert.Equal(
        "",
        new[] { "scenario", "station", "route", "connection", "stored", "reader", "cached" }
            .Aggregate(
                new InMemoryProject { Language = LanguageVersion.CSharp7_3 }.Set("TrainEmpireEmitMaps", "true").Set("TrainEmpireAccessibility", "public"),
                (project, name) => project.With($"{name}.trains", $"[Map]\n{Example.Text}[Scenario]\n{Example.Text}"))
            .Code("[assembly: System.CLSCompliant(true)]")
            .Build().Log);

    private static InMemoryProject WithMaps() => new InMemoryProject().Set("TrainEmpireEmitMaps", "true");
}
