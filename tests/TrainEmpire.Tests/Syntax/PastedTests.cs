using System.Text.RegularExpressions;
using CsCheck;
using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;

namespace TrainEmpire.Tests.Syntax;

/// <summary>Files as spreadsheets and chats leave them.</summary>
public class PastedTests
{
    [Fact]
    public void Any_mix_of_pasted_punctuation_changes_nothing() => Gen.Int.Uniform.Holds(1_000, seed =>
    {
        var random = new Random(seed);
        string plain = Any("", "2\n") + string.Concat(
            Enumerable.Range(0, 2).Select(i => Any("", $"[Map{i}]\n") + new RandomScenarios(5, 3, 9, 3, 3, 4).Draw(seed ^ i).ToString()))
            .Replace("S", Any("S", "")).Replace(" 2,", " -2,").Replace(",1 ", ",-1 ");
        string pasted = Regex.Replace(plain, @"(?<pair>(?<= )-?\d+,-?\d+)|(?<cell>[^ ,\n]+)|\n|.", part => part switch
        {
            _ when part.Groups["pair"].Success => Quoted(Any("(*)", "( * )", "（*）", "*").Replace("*", part.Value.Replace(",", Gap()))),
            _ when part.Groups["cell"].Success => Quoted(part.Value.Insert(random.Next(part.Length + 1), Any("", "", "\u200B", "\u200E"))),
            { Value: "\n" } => Any("", ",,", "\t\t") + Any("\n", "\r\n", "\n,,,\n", "\n\"\";\"\"\n") + Any("", "", ","),
            _ => Gap(),
        });
        string fence = Any("", "", "```", "~~~");

        Assert.Equal(
            Corpus.ScenariosIn(plain),
            Corpus.ScenariosIn(Any("", "My map,,,\n", "Timetable\n=========\n\"by me, 21 December\"\n") + $"{fence}\n{pasted}\n{fence}\n" + Any("", "\x1A")));

        string Any(params string[] choices) => choices[random.Next(choices.Length)];

        string Gap() => Any(" ", ",", ";", "\t", ", ", ",,", "，", "；", "\u3000");

        string Quoted(string cell) => Any("*", "*", "\"*\"", "“*”", "'*'").Replace("*", cell);
    });

    [Theory]
    [InlineData("\"A\"", "\"A\"")]
    [InlineData("(0", "(0")]
    [InlineData("A\u200B", "A\u200B")]
    [InlineData("A，B", "A，B")]
    public void A_file_that_is_valid_as_it_is_keeps_its_names(string written, string name) =>
        Assert.Equal(name, Corpus.ScenariosIn(Example.Text.Replace("A", written))[0].Stations[0].Name);

    [Theory]
    [InlineData("O'Hare", "O'Hare")]
    [InlineData("York(north)", "York(north)")]
    [InlineData("\"6\"\"\"", "6\"")]
    public void Marks_that_enclose_no_cell_or_pair_are_part_of_a_name(string written, string name) =>
        Assert.Equal(name, Corpus.ScenariosIn($"1,1,0,,\n{written},0,0,{written},1\n{written},,,,")[0].Stations[0].Name);

    [Theory]
    [InlineData(1, "5,{|TRAIN003:2|},,,")]
    [InlineData(1, "5,2,3,{|TRAIN003:4|},")]
    [InlineData(1, "\"5\",\"{|TRAIN008:x|}\",\"3\"")]
    [InlineData(1, "5{|TRAIN003:-|}2-3")]
    [InlineData(2, "A,0,0,{|TRAIN004:E|},")]
    [InlineData(3, "B,0,1,{|TRAIN004:C|},")]
    [InlineData(3, "B,0,,{|TRAIN008:C|},10")]
    [InlineData(3, "B,0,1,,{|TRAIN004:10|}")]
    [InlineData(3, ",0,1,{|TRAIN008:C|},10")]
    [InlineData(3, "B,0,1,C,10,{|TRAIN004:7|}")]
    [InlineData(3, "B,0,1,C,1,{|TRAIN004:000|}")]
    [InlineData(3, "B,0{|TRAIN004:-|}1,C,10")]
    [InlineData(3, "B,{|TRAIN008:(0|},1,C,10")]
    [InlineData(3, "B,0,1,{|TRAIN010:\"C|},10")]
    [InlineData(7, "A,{|TRAIN005:A-|},B-E")]
    [InlineData(7, "\"A\",\"{|TRAIN005:A-|}\",\"B-E\"")]
    [InlineData(7, "A,A-B,{|TRAIN005:B,E|},")]
    [InlineData(7, ",{|TRAIN005:A|}-B,B-E")]
    public void A_field_that_is_missing_or_left_over_is_an_error_at_its_place(int line, string marked) => Markup.AssertProblems(
        string.Join('\n', Example.Text.Split('\n').Select((text, i) => i == line - 1 ? marked : text.Replace(' ', ',') + ",")));

    [Theory]
    [InlineData("```\n*```")]
    [InlineData("```trains\r\n*```\r\n\r\n")]
    [InlineData("Here is the map:\n\n  ````text\n1\n*  ````\n")]
    public void A_Markdown_fence_is_dropped(string fenced) =>
        Assert.Equal(Corpus.ScenariosIn(Example.Text), Corpus.ScenariosIn(fenced.Replace("*", Example.Text)));

    [Theory]
    [InlineData(".0", false)]
    [InlineData(".00", false)]
    [InlineData("", true)]
    [InlineData("．0", true)]
    public void Zero_fractions_and_full_width_digits_are_whole_numbers(string fraction, bool isFullWidth)
    {
        string plain = $"2\n{Example.Text}{Typos.Coast}", pasted = Regex.Replace(plain, @"\d+", number => number + fraction);
        pasted = isFullWidth ? Regex.Replace(pasted, "[0-9]", digit => $"{(char)(digit.Value[0] - '0' + '０')}") : pasted;

        Assert.Equal(Corpus.ScenariosIn(plain), Corpus.ScenariosIn(pasted));
        Assert.Equal(Corpus.ScenariosIn(plain), Corpus.ScenariosIn(pasted.Replace(' ', '，')));
    }

    [Theory]
    [InlineData("2.5")]
    [InlineData("2.05")]
    [InlineData("2.")]
    [InlineData("2.0.0")]
    [InlineData("２.５")]
    [InlineData("2.000")]
    public void Any_other_fraction_is_an_error(string number) =>
        Markup.AssertProblems($"```\n{Markup.ExampleWith(3, $"B 0.0,1.0 C {{|TRAIN008:{number}|}}")}```");

    [Theory]
    [InlineData("1.0")]
    [InlineData("Gate１")]
    [InlineData("１")]
    public void A_name_keeps_its_digits_as_they_are_written(string name) =>
        Assert.Equal(name, Corpus.ScenariosIn(Example.Text.Replace("5,2,3", "５,2.0,3").Replace("A", name))[0].Stations[0].Name);

    [Fact]
    public void A_pasted_file_that_needs_no_full_width_number_keeps_its_title() =>
        Assert.Equal(Corpus.ScenariosIn(Example.Text), Corpus.ScenariosIn("２０２６\n" + Example.Text.Replace(' ', ',')));

    [Fact]
    public void One_pasted_line_is_no_error_beside_a_real_one() =>
        Markup.AssertProblems(Markup.ExampleWith(7, "A A-B, B-E").Replace("B-C", "B-{|TRAIN010:Q|}"));

    [Theory]
    [InlineData("Title\n5,{|TRAIN003:2|}\nA 0,0 A 1\nA")]
    [InlineData("Title\n0,0,{|TRAIN008:x|}\n0,0,0")]
    [InlineData("Nothing\n{|TRAIN006:but prose|}")]
    [InlineData("{|TRAIN006:<<<<<<< HEAD|}\nOur title\n=======\nTheir title\n>>>>>>> theirs\n0,0,0")]
    public void A_title_hides_no_fault(string marked) => Markup.AssertProblems(marked);

    [Fact]
    public void Ten_thousand_scenarios_of_numbered_stations_are_read() =>
        Assert.Equal(10_000, Corpus.ScenariosIn(string.Concat(Enumerable.Repeat("2,1,1\n1,0,0,2,5\n2,0,1,1,0\n1,1-2\n", 10_000))).Length);

    [Fact]
    public void A_conflict_mark_that_is_taken_for_a_title_gets_a_suggestion()
    {
        string marked = "{|TRAIN203:<<<<<<< HEAD|}\n2,1,2\nA 0,0 B 1\nB 0,1 A 1\nA A-B";

        Markup.AssertProblems(marked, Severity.Suggestion);
        Assert.NotNull(Assert.Single(TrainsReader.Read("Test", Markup.Strip(marked)).Scenarios).Scenario);
    }
}
