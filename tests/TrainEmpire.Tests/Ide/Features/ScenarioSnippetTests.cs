using TrainEmpire.Analysis;
using TrainEmpire.Ide.Features;
using TrainEmpire.Text;

namespace TrainEmpire.Tests.Ide.Features;

public class ScenarioSnippetTests
{
    private const string One = "2,1,2\nA 0,0 B 1\nB 0,1 A 1\nA A-B\n";

    [Theory]
    [InlineData("$")]
    [InlineData("sce$")]
    [InlineData("  scenario$ ")]
    [InlineData("My levels\n\nscen$\n")]
    [InlineData("## The first level\n$")]
    [InlineData("1\nscenario$")]
    [InlineData(One + "$")]
    [InlineData(One + "\nscenario$")]
    [InlineData(One + "scenario$\n" + One)]
    [InlineData("scenario$\n" + One)]
    [InlineData("Title\n$\n[Level2]\n" + One)]
    [InlineData("2\n" + One + One + "sce$")]
    [InlineData("2\n" + One + "sce$\n[Last]\n" + One)]
    [InlineData("2\n" + One + "$")]
    public void Where_a_scenario_can_begin_it_adds_one_with_no_problem(string marked) => Assert.All(["\n", "\r\n", "\r"], lineEnd =>
    {
        var cursor = Cursor.In(marked.Replace("\n", lineEnd));

        var snippet = ScenarioSnippet.At(cursor.Document, cursor.Index);

        var insertion = Edit.Between(snippet.Replaces.Start, snippet.Replaces.End, snippet.PlainText);
        string text = Edit.Apply(cursor.Text, snippet.CountEdit is { } count ? [count, insertion] : [insertion]);
        var file = TrainsReader.Read("Sample", text);
        Assert.Empty(file.Problems);
        Assert.Equal(marked.Split(One).Length, file.Scenarios.Count);
        Assert.Equal(text.ReplaceLineEndings(marked.Contains('\n') ? lineEnd : "\n"), text);
    });

    [Theory]
    [InlineData("My first scenario$")]
    [InlineData("Two days at sea$")]
    [InlineData("Scenario$")]
    [InlineData("scene$")]
    [InlineData("scenario $")]
    [InlineData("scenario$ one")]
    [InlineData("S$")]
    [InlineData("Sea$")]
    [InlineData("sc$")]
    [InlineData("# scenario$")]
    [InlineData("[scenario$]")]
    [InlineData(One + "s$")]
    [InlineData("[Level1]\n3,1,10\nS$ 0,0 B 5")]
    public void Ordinary_text_does_not_bring_it(string marked) => Assert.Null(SnippetAt(marked));

    [Theory]
    [InlineData("$\nMy levels\n" + One)]
    [InlineData("$\n1\n" + One)]
    [InlineData("[Named]\n$")]
    [InlineData("[Named]\nsce$\n" + One)]
    [InlineData("2,1,2\n$")]
    [InlineData("2,1,2\nA 0,0 B 1\nscenario$")]
    [InlineData("2,1,2\nA 0,0 B 1\nB 0,1 A 1\nscenario$")]
    [InlineData("2,1,2\nA 0,0 B 1\nB 0,1 A 1\n$\nA A-B")]
    [InlineData("2,2,2\nA 0,0 B 1\nB 0,1 A 1\nA A-B\n$\n" + One)]
    public void It_is_not_offered_where_no_scenario_can_begin(string marked) => Assert.Null(SnippetAt(marked));

    [Fact]
    public void Its_tab_stops_are_the_name_the_fuel_and_the_stations() => Assert.Equal(
        """
        [${1:Level1}]
        3,1,${2:10}      # stations, routes, fuel
        ${3:A} 0,0 ${4:B} 5   # name, x,y, its wagon's destination and value
        $4 3,0 ${5:C} 10
        $5 0,1 $3 20
        $3 $5-$3-$4     # where a train starts, and its connections
        $0
        """.ReplaceLineEndings("\n"),
        SnippetAt("$").Template);

    private static ScenarioSnippet SnippetAt(string marked)
    {
        var (document, index) = Cursor.In(marked);
        return ScenarioSnippet.At(document, index);
    }
}
