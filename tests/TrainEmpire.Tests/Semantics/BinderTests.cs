using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Text;

namespace TrainEmpire.Tests.Semantics;

/// <summary>One fault gives one error, on the token at fault.</summary>
public class BinderTests
{
    [Theory]
    [InlineData("5,{|TRAIN003:2|}", "the fuel")]
    [InlineData("5,{|TRAIN003:,|}3", "the number of routes")]
    [InlineData("{|TRAIN003:5|}", "the number of routes")]
    [InlineData("5,2,3{|TRAIN003:,000|}", "after the fuel")]
    [InlineData("5,2,3 {|TRAIN003:my first map|}", "after the fuel")]
    [InlineData("{|TRAIN008:five|},2,3", "whole number")]
    [InlineData("{|TRAIN008:-5|},2,3", "zero or more")]
    [InlineData("5,2,{|TRAIN008:3.5|}", "whole number")]
    [InlineData("5,2,{|TRAIN002:1000000001|}", "1,000,000,000")]
    [InlineData("{|TRAIN002:33|},2,3", "32 stations")]
    [InlineData("5,{|TRAIN002:99999999999999999999999|},3", "8 routes")]
    [InlineData("{|TRAIN009:6|},2,3", "6 declared, 5 found")]
    [InlineData("5,{|TRAIN009:0|},3", "0 declared, 2 found")]
    [InlineData("{|TRAIN008:5.2|},3", "whole number")]
    [InlineData("5{|TRAIN003:-|}2-3", "expected ','")]
    [InlineData("5,2,3 {|TRAIN003:-- my first map|}", "after the fuel")]
    [InlineData("5,2,3\n{|TRAIN006:5,2,3|}", "the header stands twice")]
    [InlineData("5,2,3\n{|TRAIN006:5, 2, 4|}", "the header stands twice")]
    [InlineData("{|TRAIN003:2,5|},3", "wrong order")]
    [InlineData("5{|TRAIN003:,|}", "the number of routes")]
    [InlineData("5,2,3\n{|TRAIN006:[Late]|}", "above its header")]
    [InlineData("5,2,3\n{|TRAIN006:Stations, 5|}", "not a header")]
    public void In_a_header(string line, string words)
    {
        AssertOneError(Markup.ExampleWith(1, line), words);
        AssertOneError("2\n" + Example.Text + Markup.ExampleWith(1, line), words);
    }

    [Theory]
    [InlineData("{|TRAIN004:B|}", "the x coordinate")]
    [InlineData("B {|TRAIN008:0.1|} C 10", "whole number")]
    [InlineData("B 0, {|TRAIN008:C|} 10", "whole number")]
    [InlineData("B 0,{|TRAIN008:1C|} 10", "whole number")]
    [InlineData("B {|TRAIN008:C|} 10", "whole number")]
    [InlineData("B 0,1 10 {|TRAIN008:C|}", "whole number")]
    [InlineData("B {|TRAIN004:[|}0,1] C 10", "the x coordinate")]
    [InlineData("B0{|TRAIN004:,|}1 C 10", "the x coordinate")]
    [InlineData("B 0,1 C 10\n{|TRAIN011:B|} 0,1 C 10", "on line 3")]
    [InlineData("B 0,1 C 10\n{|TRAIN006:// a hand-off here|}", "a comment starts with '#'")]
    [InlineData("B 0,{|TRAIN004:1|}", "the wagon's destination")]
    [InlineData("B 0,1 {|TRAIN004:10|}", "destination and its value")]
    [InlineData("B 0,1{|TRAIN004:,|}2 C 10", "the wagon's destination")]
    [InlineData("{|TRAIN004:0|},1 C 10", "the station's name")]
    [InlineData("B 0,1 C 10 {|TRAIN004:// the hub|}", "after the wagon's value")]
    [InlineData("B {|TRAIN008:x|},1 C 10", "whole number")]
    [InlineData("B 0,{|TRAIN008:1e3|} C 10", "whole number")]
    [InlineData("B 0,{|TRAIN002:-1000000001|} C 10", "-1,000,000,000")]
    [InlineData("B 0,1 C {|TRAIN008:−10|}", "zero or more")]
    [InlineData("B 0,1 C {|TRAIN002:2147483643|}", "2,147,483,647")]
    [InlineData("B 0,1 {|TRAIN007:New York|} 10", "a space")]
    [InlineData("B 0,1 {|TRAIN007:Gate-2|} 10", "a hyphen")]
    [InlineData("B 0,1 {|TRAIN010:Z|} 10", "no station 'Z'")]
    [InlineData("{|TRAIN011:A|} 0,1 C 10", "on line 2")]
    [InlineData("B 0,1 {|TRAIN004:C|} #10", "found '#', which starts a comment")]
    [InlineData("B 0,1 C 10\n{|TRAIN006://F 5,5 A 1|}", "a comment starts with '#'")]
    [InlineData("B 0,1 C 10\n{|TRAIN006:the north|}", "a comment starts with '#'")]
    public void In_a_station(string line, string words) => AssertOneError(Markup.ExampleWith(3, line), words);

    [Theory]
    [InlineData("{|TRAIN005:A|}-B B-E", "no starting station")]
    [InlineData("A A-B {|TRAIN005:B-|}", "only one end")]
    [InlineData("A {|TRAIN005:A-|}-B B-E", "only one end")]
    [InlineData("A {|TRAIN005:AB|} B-E", "not a connection")]
    [InlineData("A A-{|TRAIN010:Q|}-E", "no station 'Q'")]
    [InlineData("A A-{|TRAIN010:Q|} B-E", "no station 'Q'")]
    [InlineData("{|TRAIN012:C|} A-B B-E", "does not pass through 'C'")]
    [InlineData("A {|TRAIN013:C-D|} D-E A-B", "not joined")]
    [InlineData("A A-{|TRAIN014:B-b|}-E", "to itself")]
    [InlineData("{|TRAIN006:Routes:|}\nA A-B B-E", "not a header, a station or a route")]
    [InlineData("A A-B B-E {|TRAIN005:// the north-south line|}", "a comment starts with '#'")]
    [InlineData("A {|TRAIN005:A B|} B-E", "not a connection")]
    [InlineData("{|TRAIN010:AA|}-B B-E", "no station 'AA'")]
    [InlineData("A A-B\n{|TRAIN005:B|}-E", "no starting station")]
    [InlineData("A A-B B-E\n{|TRAIN006:2 diagonals cost 2.83, so the first train waits at B|}", "a comment starts with '#'")]
    [InlineData("A {|TRAIN005:-|}B B-E", "unexpected '-'")]
    [InlineData("A A-B B-E {|TRAIN005:;|} the north, and more", "unexpected ';'")]
    [InlineData("{|TRAIN006:[Routes]|}\nA A-B B-E", "not a header, a station or a route")]
    [InlineData("A A-B B-E\n{|TRAIN006:Lugo Lugo-Vigo Vigo-Leon|}", "not a route of this scenario")]
    [InlineData("A A{|TRAIN005:->|}B B->E", "has a hyphen and not '->'")]
    [InlineData("A A {|TRAIN005:<->|} B --> E # B -> A", "has a hyphen and not '<->'")]
    [InlineData("A A{|TRAIN005:–>|}B–>E", "has a hyphen and not '–>'")]
    [InlineData("A A-B B-E {|TRAIN005:<|}- first train", "a comment starts with '#'")]
    [InlineData("{|TRAIN006:5,2,3|}\nA A-B B-E", "the header stands twice")]
    [InlineData("A A-B B-E {|TRAIN005:// goes A -> E|}", "a comment starts with '#'")]
    [InlineData("A A-B B-E {|TRAIN005://A|}->E", "a comment starts with '#'")]
    [InlineData("A A-B B-E {|TRAIN005:(north|} -> east)", "a comment starts with '#'")]
    [InlineData("A A-B B-E\n{|TRAIN006:A -> E is the long way|}", "a comment starts with '#'")]
    public void In_a_route(string line, string words) => AssertOneError(Markup.ExampleWith(7, line), words);

    [Theory]
    [InlineData("[{|TRAIN007:Rush hour|}]", "did you mean 'RushHour'?")]
    [InlineData("[{|TRAIN007:rush-hour|}]", "did you mean 'RushHour'?")]
    [InlineData("{|TRAIN007:[RushHour|}", "between brackets")]
    [InlineData("{|TRAIN007:RushHour]|}", "between brackets")]
    [InlineData("{|TRAIN007:[]|}", "between brackets")]
    [InlineData("[One]\n{|TRAIN006:[Two]|}", "already has a name")]
    [InlineData("1\n{|TRAIN007:[|}\n[Two]", "between brackets")]
    [InlineData("7\n{|TRAIN006:1|}", "already stands on line 1")]
    [InlineData("{|TRAIN009:2|}", "2 declared, 1 found")]
    [InlineData("{|TRAIN008:1.5|}", "whole number")]
    [InlineData("{|TRAIN003:A 0,0 E 5|}", "no header")]
    [InlineData("{|TRAIN003:A A-B B-E|}", "no header")]
    [InlineData("[One]\n{|TRAIN006:1|}", "the count of scenarios")]
    [InlineData("1\n{|TRAIN006:the north-west|}", "expected a header")]
    [InlineData("1\n{|TRAIN006://F 5,5 A 1|}", "a comment starts with '#'")]
    public void Above_a_header(string line, string words) => AssertOneError($"{line}\n{Example.Text}", words);

    [Theory]
    [InlineData("New York", "a space")]
    [InlineData("Saint-Denis", "a hyphen")]
    [InlineData("Paris,TX", "a comma")]
    public void A_name_in_pieces_is_reported_where_it_is_declared(string name, string words) =>
        AssertOneError(Markup.ExampleWith(3, "{|TRAIN007:B|} 0,1 C 10").Replace("B", name), words);

    [Theory]
    [InlineData("NewYork", "A A-{|TRAIN010:New York|}", "did you mean 'NewYork'?")]
    [InlineData("NewYork", "{|TRAIN010:New-York|} A-NewYork", "did you mean 'NewYork'?")]
    [InlineData("{|TRAIN007:New York|}", "A A-NewYork", "a space")]
    public void A_name_that_is_in_pieces_only_once(string declared, string route, string words) =>
        AssertOneError($"2,1,3\nA 0,0 NewYork 1\n{declared} 0,1 A 1\n{route}", words);

    [Theory]
    [InlineData("LaRoda", "La Roda")]
    [InlineData("La_Roda", "La Roda")]
    [InlineData("Saint_Denis", "Saint-Denis")]
    [InlineData("Gate2", "Gate 2")]
    public void Each_use_of_a_name_in_pieces_is_one_error(string declared, string used) => Assert.All(
        Markup.AssertProblems($"3,1,3\nA 0,0 B 1\nB 0,1 A 1\n{declared} 0,2 A 1\n* *-A B-*".Replace("*", $"{{|TRAIN010:{used}|}}")),
        error => Assert.Equal($"Change to '{declared}'", error.Fix.Title));

    [Theory]
    [InlineData("3,1,3\nLa 0,0 Roda 1\nRoda 0,1 La 1\nLaRoda 0,2 La 1\nLa Roda-LaRoda La-Roda")]
    [InlineData("2,1,3\nA< 0,0 >B 1\n>B 0,1 A< 1\nA< A<->B")]
    [InlineData("2,1,3\n//A 0,0 B 1\nB 0,1 //A 1\n//A //A-B")]
    [InlineData("0,0,0\n0,0,0")]
    public void What_only_looks_like_a_fault_is_none(string text) => Assert.Empty(Markup.AssertProblems(text));

    [Fact]
    public void A_lost_station_is_not_reported_at_each_use() =>
        AssertOneError(Markup.ExampleWith(3, "").Replace("5,2,3", "{|TRAIN009:5|},2,3"), "'B' is used but has no line");

    [Fact]
    public void A_misspelt_declaration_is_not_reported_at_each_use() =>
        AssertOneError(
            "2,1,3\nAvila 0,0 {|TRAIN010:Leon|} 1\nLeom 0,1 Avila 1\nLeon Leon-Avila",
            "no station 'Leon'; did you mean 'Leom'?");

    [Fact]
    public void A_name_that_two_stations_match_but_for_case_is_unknown() =>
        AssertOneError("2,1,3\nab 0,0 AB 1\nAB 0,1 {|TRAIN010:Ab|} 1\nab ab-AB", "did you mean 'ab' or 'AB'?");

    [Fact]
    public void A_station_below_a_route() => AssertOneError("2,1,3\nA 0,0 B 1\nA A-B\n{|TRAIN006:B|} 0,1 A 1", "all stations come first");

    [Fact]
    public void Two_stations_below_a_route() =>
        AssertOneError("3,1,3\nA 0,0 B 1\nA A-B-C\n{|TRAIN006:B|} 0,1 A 1\nC 0,2 A 1", "all stations come first");

    [Fact]
    public void A_lost_header_between_scenarios() =>
        AssertOneError("2\n" + Example.Text + Example.Text.Replace("5,2,3\nA 0,0 E 5", "{|TRAIN003:A 0,0 E 5|}"), "no header");

    [Theory]
    [InlineData("[Map] {|TRAIN007:2,2,3|}\nA 0,0 B 1\nB 0,1 A 1\nA A-B\nB A-B", "a line of its own")]
    [InlineData("2,2,3\nA 0,0 B 1 {|TRAIN006:B|} 0,1 A 1\nA A-B\nB A-B", "two lines run together")]
    [InlineData("2,2,3\nA 0,0 B 1\nB 0,1 A 1\nA A-B {|TRAIN006:B|} B-A", "two lines run together")]
    public void Two_lines_in_one(string marked, string words) => AssertOneError(marked, words);

    [Fact]
    public void A_comma_in_a_route_of_numbered_stations() =>
        AssertOneError("3,1,3\n1 0,0 2 1\n2 0,1 1 1\n3 0,2 1 1\n1 {|TRAIN005:1|},2 2-3", "not a connection");

    [Fact]
    public void A_short_misspelt_declaration_is_pointed_out() =>
        AssertOneError("2,1,3\nA 0,0 {|TRAIN010:B|} 1\nB: 0,1 A 1\nA A-B", "is 'B:' on line 3 misspelt?");

    [Fact]
    public void Each_unused_station_may_be_the_misspelt_one() => AssertOneError(
        "3,1,3\nA 0,0 {|TRAIN010:B|} 1\nX 0,1 A 1\nY 0,2 A 1\nA A-B",
        "is 'X' on line 3 or 'Y' on line 4 misspelt?");

    [Fact]
    public void Two_scenarios_with_one_name()
    {
        var problem = Assert.Single(Markup.AssertProblems($"[rush_hour]\n{Example.Text}[{{|TRAIN015:RushHour|}}]\n{Example.Text}"));

        Assert.Equal(new SourceSpan(1, 9, 1, 2), problem.Earlier);
    }

    [Fact]
    public void Separate_faults_are_all_reported() => Markup.AssertProblems("""
        3,{|TRAIN009:1|},{|TRAIN008:x|}
        A {|TRAIN008:0.5|},0 {|TRAIN010:Z|} {|TRAIN008:-1|}
        B 0,1 A 1
        C 0,2 A 1
        A A-{|TRAIN010:Q|} {|TRAIN014:B-B|}
        {|TRAIN010:Q|} B-C
        """);

    [Theory]
    [InlineData("2,1,3\nNew 0,0 New York 1\n{|TRAIN007:New York|} 0,1 New 1\nNew New-New York new york-{|TRAIN010:Q|} {|TRAIN005:New-|}")]
    [InlineData("{|TRAIN003:A 0,0 B 1|}\nB 0,1 A {|TRAIN008:x|}\nA A-B {|TRAIN014:B-B|}")]
    [InlineData("{|TRAIN009:3|}\n1,0,0\nA 0,0 A 1\n[Map]\n{|TRAIN003:A 0,0 A 1|}\nA\n")]
    [InlineData("2,1,3\nA 0,0 B 1\nB 0,1 A 1\nA A{|TRAIN005:->|}B B->{|TRAIN010:Q|}")]
    [InlineData("{|TRAIN009:2|}\n2,1,3\nLugo 0,0 Vigo 1\nVigo 0,1 Lugo 1\nLugo Lugo-{|TRAIN010:Vgio|}")]
    [InlineData("2,1,3\nA 0,0 B 1\nB 0,1 A 1\nA A{|TRAIN005:->|}B {|TRAIN014:B->B|}")]
    [InlineData("4,1,3\nA 0,0 B 1\nB 0,1 A 1\nC 0,2 A 1\nD 0,3 A 1\nA A-B {|TRAIN014:B-B|} {|TRAIN013:C-D|}")]
    public void One_fault_does_not_hide_another(string marked) => Markup.AssertProblems(marked);

    [Theory]
    [InlineData("5,2")]
    [InlineData("5,2,3\n5,2,3")]
    [InlineData("5,2,3\n// a note")]
    public void A_broken_scenario_leaves_the_others(string header) => AssertOnlySecondIsBroken(Markup.ExampleWith(1, header));

    [Fact]
    public void So_does_one_whose_lines_are_commented_out() => AssertOnlySecondIsBroken("5,2,3\n# A 0,0 E 5\n");

    [Fact]
    public void So_does_one_with_arrows() => AssertOnlySecondIsBroken(Example.Text.Replace("-", "->"));

    [Theory]
    [InlineData("2,1,2\nA 0,0 B 1\nB 0,1 A 1\nA A-B {|TRAIN101:B-A|}")]
    [InlineData("2,2,2\nA 0,0 B 1\nB 0,1 A 1\nA A-B\n{|TRAIN102:B|}")]
    [InlineData("3,1,2\nA 0,0 B 1\nB 0,1 A 1\n{|TRAIN103:C|} 0,2 {|TRAIN201:A|} 1\nA A-B")]
    [InlineData("2,1,2\nA 0,0 B 1\n{|TRAIN104:B|} 0,0 A 1\nA A-B")]
    [InlineData("2,1,1\nA 0,0 {|TRAIN105:A|} 1\nB 0,1 {|TRAIN201:A|} 1\nA A-B")]
    [InlineData("{|TRAIN106:|}")]
    [InlineData("{|TRAIN106:|}0 # nothing yet")]
    [InlineData("{|TRAIN202:2,1,11|}\nA 0,0 B 1\nB 0,1 A 1\nA A-B")]
    public void A_lint_is_no_error(string marked)
    {
        Markup.AssertProblems(marked, Severity.Suggestion);

        Assert.All(TrainsReader.Read("Test", Markup.Strip(marked)).Scenarios, entry => Assert.NotNull(entry.Scenario));
    }

    private static void AssertOnlySecondIsBroken(string second)
    {
        var file = TrainsReader.Read("Test", Example.Text + second + Example.Text);

        Assert.Equal(
            [("Case1", true), ("Case2", false), ("Case3", true)],
            file.Scenarios.Select(entry => (entry.Name, entry.Scenario is not null)));
    }

    private static void AssertOneError(string marked, string words) =>
        Assert.Contains(words, Assert.Single(Markup.AssertProblems(marked)).Message);
}
