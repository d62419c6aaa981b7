using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace TrainEmpire.Tests.Generators;

public class GeneratedApiTests
{
    public static TheoryData<string> AsTypedFiles => new(Repository.CorpusPaths("as-typed", "pasted"));

    [Fact]
    public void Scores_and_plans_share_their_names()
    {
        var project = new InMemoryProject()
            .With("/z/contest.trains", Example.Scoring(1) + Example.Scoring(2))
            .With("/a/Week.trains", "[RushHour]\n" + Example.Scoring(3))
            .With("/sample.trains", Example.Text)
            .With("/notes.txt", "not ours");

        Assert.Equal("20 2 3, 5 1 1, Contest.Case1 Contest.Case2 Sample Week.RushHour", project.Evaluate("""
            $"{Score.Sample} {Score.Contest.Case2} {Score.Week.RushHour}, {Plan.Sample.Count} {Plan.Contest.Case2.Count} {Plan.Week.RushHour.Count}, "
                + string.Join(" ", All.Select(result => result.Name))
            """));
    }

    [Fact]
    public void A_move_tells_its_fuel_and_points() => Assert.Equal(
        new[] { (1, "A", "B", "A", 1.585786, 0), (1, "B", "C", "A", 0.585786, 9) },
        new InMemoryProject().With("line.trains", "3,1,3\nA 0,0 C 9\nB 1,1 A 0\nC 1,2 A 0\nA A-B-C")
            .Evaluate("Plan.Line.Select(m => (m.Train, m.From, m.To, m.Wagon, m.FuelLeft, m.Points)).ToArray()"));

    [Theory]
    [InlineData(NullableContextOptions.Enable, true)]
    [InlineData(NullableContextOptions.Warnings, true)]
    [InlineData(NullableContextOptions.Annotations, false)]
    [InlineData(NullableContextOptions.Disable, false)]
    public void Nullable_analysis_is_switched_off_where_it_would_run(NullableContextOptions nullable, bool hasDirective)
    {
        var built = new InMemoryProject { Nullable = nullable }.With("sample.trains", Example.Text)
            .Code("class Probe { int Length = App.Scenarios.Plan.Sample[0].Wagon.Length; }").Build();

        Assert.Equal("", built.Log);
        Assert.Equal([hasDirective], built.Sources.Select(source => source.SourceText.ToString().Contains("#nullable disable")).Distinct());
    }

    [Fact]
    public void A_plan_is_built_once_and_is_read_only() => Assert.Equal((true, true, true),
        new InMemoryProject().With("sample.trains", Example.Text)
            .Evaluate("(ReferenceEquals(Plan.Sample, All[0].Plan), ((System.Collections.IList)Plan.Sample).IsReadOnly, ((System.Collections.IList)All).IsReadOnly)"));

    [Theory]
    [InlineData("plan.Count", 5)]
    [InlineData("plan.ToArray().Length", 5)]
    [InlineData("plan.IndexOf(plan[3])", 3)]
    [InlineData("plan.Count(plan.Contains)", 5)]
    [InlineData("new System.Collections.ArrayList(plan).IndexOf(plan[4])", 4)]
    [InlineData("((System.Collections.IEnumerable)plan).OfType<object>().Count()", 5)]
    public void A_plan_is_a_whole_collection_however_it_is_first_read(string read, int expected) => Assert.Equal(
        expected,
        new InMemoryProject().With("sample.trains", Example.Text)
            .Evaluate($"Plan.Sample is System.Collections.ObjectModel.ReadOnlyCollection<Move> plan ? {read} : -1"));

    [Theory]
    [InlineData("small.trains")]
    [InlineData("exact.trains")]
    [InlineData("as-typed/markup-in-names.trains")]
    [InlineData("as-typed/other-scripts.trains")]
    public void Emitted_plans_earn_their_scores(string name)
    {
        string text = File.ReadAllText(Repository.Corpus(name));
        var scenarios = Corpus.ScenariosIn(text);

        var results = ((int Score, int Points, (int, string, string, string)[] Plan)[])new InMemoryProject().With(name, text)
            .Evaluate("All.Select(r => (r.Score, r.Plan.Sum(m => m.Points), r.Plan.Select(m => (m.Train, m.From, m.To, m.Wagon)).ToArray())).ToArray()");

        Assert.Equal(scenarios.Length, results.Length);
        foreach (var (scenario, (score, points, plan)) in scenarios.Zip(results))
        {
            Replayer.AssertEarns(score, scenario, [.. plan.Select(move => new Move(move.Item1, move.Item2, move.Item3, move.Item4))]);
            Assert.Equal(score, points + Replayer.Play(scenario, []));
        }
    }

    [Fact]
    public void Names_stay_text_in_strings_and_docs()
    {
        const string Name = "\"\\u0041</c>&\u0001\uFFFF\uD800{0}";

        Assert.Equal(Name, new InMemoryProject().With("a&b\n.trains", Example.Scoring(1).Replace("A", Name)).Evaluate("Plan.AB[0].From"));
    }

    [Theory]
    [MemberData(nameof(AsTypedFiles))]
    public void A_file_as_people_save_it_scores_20(string name)
    {
        var built = new InMemoryProject()
            .With("map.trains", () => SourceText.From(new MemoryStream(File.ReadAllBytes(Repository.Corpus(name)))))
            .Build();

        Assert.Equal(("", 20), (built.Log, built.Score("Map")));
    }

    [Fact]
    public void Hovering_over_a_score_tells_the_plan()
    {
        var built = new InMemoryProject()
            .With("/maps/relay.trains", "# a relay\n3,2,1\nA 0,0 C 9\nB 1,0 B 2\nC 2,0 A 4\nA A-B\nB B-C")
            .Build();

        Assert.Equal(
            [
                "11, the highest score for relay.trains, line 2.",
                "Train 1 hauls wagon A from A to B and leaves it there.",
                "Train 2 takes over wagon A from train 1 and hauls it from B to C: +9.",
                "Home from the start: B (2).",
                "Left behind: C (4).",
            ],
            built.Summary("App.Scenarios.Score.Relay"));
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void The_bytes_are_the_same_in_any_culture_and_folder_and_with_any_line_ends(string culture)
    {
        string[] expected = Generate("/home/", "\n");

        // The setting ends with the test, because it belongs to the execution context.
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = new CultureInfo(culture);

        Assert.Equal(expected, Generate(@"C:\Users\", "\r\n"));
        Assert.DoesNotContain('\r', string.Concat(expected));

        static string[] Generate(string folder, string lineEnd) =>
        [
            .. new[] { "istanbul", "Irmak", "z", "ä", "ö", "aa", "w", "v" }
                .Aggregate(
                    new InMemoryProject(),
                    (project, name) => project.With($"{folder}{name}.trains", $"[izmir]\n{Example.Text}".ReplaceLineEndings(lineEnd)))
                .Build().Sources.Select(source => source.HintName + source.SourceText),
        ];
    }

    [Theory]
    [InlineData("internal")]
    [InlineData("public")]
    public void The_code_is_CSharp_7_3_without_warnings(string accessibility)
    {
        var built = new InMemoryProject { Language = LanguageVersion.CSharp7_3 }
            .Set("TrainEmpireAccessibility", accessibility)
            .Code("[assembly: System.CLSCompliant(true)]")
            .With("1st.trains", Example.Text + Example.Text)
            .With("idle.trains", "0,0,0")
            .Build();

        Assert.Equal("", built.Log);
        Assert.Equal(accessibility, SyntaxFacts.GetText(built.Compilation.GetTypeByMetadataName("App.Scenarios").DeclaredAccessibility));
    }

    [Fact]
    public void Ten_thousand_scenarios_compile_and_run_with_their_maps() => Assert.Equal((10_000, 9_999, 9_999, 9_999),
        new InMemoryProject().Set("TrainEmpireEmitMaps", "true").With("many.trains", string.Concat(Enumerable.Range(0, 10_000).Select(Example.Scoring)))
            .Evaluate("(All.Count, Score.Many.Case10000, Plan.Many.Case10000[0].Points, All[9999].Map.Stations[0].Value)"));

    [Fact]
    public void Text_past_the_assemblys_limit_on_string_literals_compiles_and_arrives()
    {
        // A name stands three times in its plan and three times in its map, which makes 11 million characters in all.
        string name = new('\u4E00', 100_000);
        var project = Enumerable.Range(10, 19).Aggregate(
            new InMemoryProject().Set("TrainEmpireEmitMaps", "true"),
            (files, score) => files.With($"long{score}.trains", $"2,1,2\n{score}{name} 0,0 B {score}\nB 0,1 {score}{name} 0\nB B-{score}{name}"));

        Assert.Equal(
            ("Long28", $"28{name}", $"28{name}", true),
            project.Evaluate("(All[18].Name, Plan.Long28[1].Wagon, Map.Long28.Stations[0].Name, ReferenceEquals(Plan.Long28, All[18].Plan))"));
    }

    [Fact]
    public void The_rows_are_read_alike_in_any_culture()
    {
        CultureInfo.CurrentCulture = new CultureInfo("sv-SE");

        Assert.Equal(
            (-1, 1.585786),
            new InMemoryProject().Set("TrainEmpireEmitMaps", "true").With("line.trains", "2,1,3\nA -1,0 B 9\nB 0,1 A 0\nA A-B")
                .Evaluate("(Map.Line.Stations[0].X, Plan.Line[0].FuelLeft)"));
    }

    [Fact]
    public void The_users_own_names_hide_nothing_from_the_generated_code() => Assert.Equal((5, 3), new InMemoryProject()
        .Set("TrainEmpireEmitMaps", "true")
        .With("sample.trains", Example.Text)
        .Code("""
            namespace App;
            class List<T> { } class Func<T> { } class IReadOnlyList<T> { } class System { }
            static partial class Scenarios
            {
                public static partial class Plan { class Move { } const int Stored = 1; }
                public static partial class Map { class Scenario { } }
            }
            """)
        .Evaluate("(Plan.Sample.Count, Map.Sample.Fuel)"));

    [Fact]
    public void Without_a_setting_the_class_has_only_the_members_of_the_first_release() => Assert.Equal(
        ["All", "Move", "Plan", "Result", "Score", "Stored", "get_All"],
        new InMemoryProject().With("sample.trains", Example.Text).Build().Compilation.GetTypeByMetadataName("App.Scenarios")
            .GetMembers().Select(member => member.Name).Order(StringComparer.Ordinal));

    [Fact]
    public void The_users_parts_may_have_the_attributes_of_generated_code_already() => Assert.Equal("", new InMemoryProject()
        .With("sample.trains", Example.Text)
        .Code("""
            using System.CodeDom.Compiler;
            using System.Diagnostics.CodeAnalysis;
            namespace App;
            [ExcludeFromCodeCoverage, GeneratedCode("", "")]
            static partial class Scenarios
            {
                [ExcludeFromCodeCoverage, GeneratedCode("", "")] public static partial class Score { }
                [ExcludeFromCodeCoverage, GeneratedCode("", "")] public static partial class Plan { }
            }
            """)
        .Build().Log);
}
