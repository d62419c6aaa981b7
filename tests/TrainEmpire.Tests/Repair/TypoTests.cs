using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Text;

namespace TrainEmpire.Tests.Repair;

/// <summary>A typo that spoils several things gives one error, and separate faults stay separate.</summary>
public class TypoTests
{
    private const string Coast = Typos.Coast;

    public static TheoryData<string> ValidFiles => new(Typos.ValidFiles);

    [Theory]
    [MemberData(nameof(ValidFiles))]
    public void No_typo_gives_two_errors(string valid)
    {
        Assert.Empty(ErrorsIn(valid));

        AssertNone(Typos.In(valid).Where(text => ErrorsIn(text).Length > 1));
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData("", 1)]
    [InlineData("3\n", 0)]
    [InlineData("3\n", 1)]
    public void No_typo_takes_the_number_of_a_later_scenario(string count, int above)
    {
        string top = count + string.Concat(Enumerable.Repeat(Example.Scoring(1), above));
        string bottom = string.Concat(Enumerable.Repeat(Example.Scoring(2), 1 - above)) + Example.Text;
        var last = Corpus.ScenariosIn(Example.Text)[0];

        AssertNone(
            from mistyped in Typos.In(Coast)
            where mistyped.Contains('\n')
            let text = $"{top}{mistyped}\n{bottom}"
            let file = TrainsReader.Read("Test", text)
            where file.HasErrors && !file.Scenarios.Any(entry => entry.Name == "Case3" && entry.Scenario == last)
            select text);
    }

    [Theory]
    [InlineData("Avila 3,4 Leon 10", "Avila 3,4\n{|TRAIN006:Leon|} 10", "a line is broken in two; did you mean 'Avila 3,4 Leon 10'?")]
    [InlineData("Avila 3,4", "Av\n{|TRAIN006:ila|} 3,4", "broken in two")]
    [InlineData("3,1,9", "3\n{|TRAIN006:,|}1,9", "broken in two")]
    [InlineData("4\nAvila", "4 {|TRAIN006:Avila|}", "two lines run together; did you mean 'Leon 0,0 Cadiz 4' and then 'Avila 3,4")]
    [InlineData("9\nLeon", "{|TRAIN006:9Leon|}", "run together")]
    [InlineData("10\nCadiz ", "10C\n{|TRAIN006:adiz|} ", "a line ends in the wrong place")]
    [InlineData("3,1,9\nLeon 0,0 Cadiz 4", "Leon 0,0 Cadiz 4\n{|TRAIN006:3,1,9|}", "two lines are swapped")]
    [InlineData("Avila 3,4", "{|TRAIN004:[|}Avila 3,4", "'[' does not belong here; did you mean 'Avila 3,4 Leon 10'?")]
    [InlineData("Avila 3,4", "{|TRAIN004:3,4 Avila|}", "the parts of '3,4 Avila' are in the wrong order")]
    [InlineData("Leon-Avila", "Leon-{|TRAIN010:Av la|}", "no station 'Av la'; did you mean 'Avila'?")]
    [InlineData("Leon-Avila", "Leon-{|TRAIN010:Av,ila|}", "no station 'Av,ila'; did you mean 'Avila'?")]
    public void The_error_says_what_was_meant_and_its_fix_restores_that(string meant, string typed, string words)
    {
        foreach (string lineEnd in new[] { "\n", "\r\n" })
        {
            string marked = Coast.Replace(meant, typed).Replace("\n", lineEnd);
            var error = Assert.Single(Markup.AssertProblems(marked));

            Assert.Contains(words, error.Message);
            Assert.Equal(Coast.Replace("\n", lineEnd), Edit.Apply(Markup.Strip(marked), error.Fix.Edits));
        }
    }

    [Fact]
    public void A_typo_causes_no_warning() =>
        Markup.AssertProblems(Coast.Replace("-Cadiz", "-\n{|TRAIN006:Cadiz|}"), Severity.Warning);

    [Fact]
    public void A_lost_number_is_not_made_up() =>
        Assert.Null(Assert.Single(Markup.AssertProblems(Coast.Replace("3,4", "3{|TRAIN004:,|}\n"))).Fix);

    [Fact]
    public void A_scenario_with_a_typo_is_not_solved_as_it_was_meant() => Assert.Equal(
        [true, false, true],
        TrainsReader.Read("Test", Coast + Coast.Replace("3,4 ", "3,4\n") + Coast).Scenarios.Select(entry => entry.Scenario is not null));

    [Fact]
    public void A_typo_is_found_deep_in_a_large_file()
    {
        string many = string.Concat(Enumerable.Repeat(Coast, 4_000));

        Markup.AssertProblems($"8001\n{many}{Coast.Replace("3,4 Leon", "3,4\n{|TRAIN006:Leon|}")}{many}");
    }

    [Fact]
    public void Typos_and_other_faults_in_one_scenario_are_all_reported() => Markup.AssertProblems("""
        3,1,{|TRAIN008:x|}
        Leon 0,0
        {|TRAIN006:Cadiz|} 4
        Avila 3,4 Leon {|TRAIN008:-10|}
        Cadiz 3,-2 Avila 2
        Leon Leon-{|TRAIN010:Av ila|}-Cadiz
        """);

    [Fact]
    public void Any_two_faults_of_the_corpus_are_both_reported()
    {
        string[] valid = $"1\n{Example.Text}".Split('\n');
        var faults = (
            from name in Repository.CorpusFiles("malformed")
            let lines = File.ReadAllText(Repository.Corpus($"malformed/{name}")).Split('\n')
            where lines.Length == valid.Length
            let changed = Enumerable.Range(0, lines.Length).Where(i => lines[i] != valid[i]).ToArray()
            where changed.Length == 1
            select (Line: changed[0], Text: lines[changed[0]], Error: Assert.Single(FindingsIn(lines)))).ToArray();

        Assert.InRange(faults.Length, 20, 30);
        foreach (var (first, second) in from a in faults from b in faults where a.Line < b.Line select (a, b))
        {
            string[] both = [.. valid.Select((line, i) => i == first.Line ? first.Text : i == second.Line ? second.Text : line)];

            Assert.Equal([first.Error, second.Error], FindingsIn(both));
        }

        static IEnumerable<string> FindingsIn(string[] lines) => ErrorsIn(string.Join('\n', lines))
            .Select(error => $"{error.Rule.Id} at {error.Span.Column} of {lines[error.Span.Line - 1]}");
    }

    [Theory]
    [InlineData("{|TRAIN009:3|},1,3\nA 0,0 B 1\nB 0,1 A 1\nA A-B {|TRAIN010:Q|}-B")]
    [InlineData("3,1,3\nA 0,0 B 1\nB 0,1 A 1\nC 0,2 A 1\n{|TRAIN012:A|} {|TRAIN014:B-B|} B-C")]
    public void What_reads_just_like_two_faults_is_two(string marked) => Markup.AssertProblems(marked);

    [Theory]
    [InlineData("3\n5,{|TRAIN009:2|},3\nA 0,0 E 5\nB 0,1 C 10\nC 0,2 B 5\nD 1,1 C 10\nE 1,2 B 2\nA A-B B-E\n", "1 route and 2 scenarios")]
    [InlineData("5,2,3\nA 0,0 E 5\nB 0{|TRAIN004:,|}", "3 stations and 2 routes")]
    [InlineData("3\n5,2,3\nA 0,0 E 5\nB 0,1 {|TRAIN004:C|} ", "3 stations, 2 routes and 2 scenarios")]
    [InlineData("2,2,3\nA 0,0 B 5\nB 0,1 A 1\nA {|TRAIN005:A-|}", "1 route")]
    public void A_half_typed_scenario_is_told_what_is_still_missing(string marked, string missing) => Assert.EndsWith(
        $"(still missing: {missing})",
        Assert.Single(Markup.AssertProblems(marked)).Message);

    private static void AssertNone(IEnumerable<string> texts) => Assert.All(
        texts.Take(3),
        text => Assert.Fail($"{text}\n{string.Join('\n', ErrorsIn(text).Select(error => error.Message))}"));

    private static Problem[] ErrorsIn(string text) => [.. TrainsReader.Read("Test", text).Problems.Where(problem => problem.IsError)];
}
