using System.Text.RegularExpressions;
using TrainEmpire.Semantics;

namespace TrainEmpire.Tests.Docs;

/// <summary>Runs the examples of the manual.</summary>
public class ManualTests
{
    [Theory]
    [InlineData("README.md")]
    [InlineData("src/TrainEmpire.Generators/README.md")]
    [InlineData("docs/format.md")]
    public void Trains_examples_are_read_and_the_first_scores_20(string page) =>
        Assert.Equal(20, Solver.Solve(Blocks(page, "trains").SelectMany(Corpus.ScenariosIn).ToArray()[0]).Score);

    [Fact]
    public void The_readme_shows_the_quick_start_sample()
    {
        Assert.Equal(Read("samples/QuickStart/sample.trains"), Blocks("README.md", "trains")[0]);
        Assert.Equal(Read("samples/QuickStart/Program.cs"), Blocks("README.md", "csharp")[0]);
        Assert.Equal(Read("docs/sample.svg"), ToolRun.Of("draw", Repository.PathOf("samples/QuickStart/sample.trains")).Output);
    }

    [Fact]
    public void The_examples_of_the_library_print_what_is_shown() =>
        Assert.Equal(string.Concat(Blocks("docs/library.md", "text")), OutputOf(string.Concat(Blocks("docs/library.md", "csharp"))));

    [Fact]
    public void The_readmes_examples_of_the_library_run()
    {
        Assert.StartsWith("0 so far, 20 within reach: try ", OutputOf($"string text = @\"{Example.Text}\";{Blocks("README.md", "csharp")[1]}"));
        Assert.Equal("0 so far, 20 within reach\n", OutputOf(Blocks("src/TrainEmpire/README.md", "csharp")[0].Replace("using TrainEmpire;", "")));
    }

    [Fact]
    public void The_readme_shows_a_real_error() => Assert.Equal(
        Blocks("README.md", "text")[0].TrimEnd(),
        new InMemoryProject().With("map.trains", "2,1,2\nLeon 0,0 Lugo 5\nLugo 0,1 Leom 3\nLeon Leon-Lugo").Build().Log);

    [Fact]
    public void The_error_of_a_slip_is_as_shown() => Assert.Equal(
        Blocks("docs/diagnostics.md", "text")[0].TrimEnd(),
        new InMemoryProject().With("map.trains", "2,1,9\nLeon 0,0 Avila 5\nAvila 3,4\nLeon 10\nLeon Leon-Avila").Build().Log);

    [Fact]
    public void The_example_of_the_generated_code_compiles() => Assert.Equal("", new InMemoryProject()
        .With("sample.trains", Example.Text)
        .With("contest.trains", Example.Text + Example.Text)
        .With("week.trains", "[RushHour]\n" + Example.Text)
        .Code("using System;\n" + Assert.Single(Blocks("docs/generated-code.md", "csharp")))
        .Build().Log);

    [Fact]
    public void The_excerpt_of_generated_code_is_real()
    {
        var built = new InMemoryProject().With("relay.trains", Blocks("docs/generated-code.md", "trains")[0]).Build();
        string excerpt = Blocks("docs/generated-code.md", "cs").Single(block => block.Contains("const int Relay"));

        Assert.Subset(LinesOf(string.Concat(built.Sources.Select(source => source.SourceText))), LinesOf(excerpt));

        static HashSet<string> LinesOf(string text) => [.. text.Split('\n', StringSplitOptions.TrimEntries)];
    }

    [Fact]
    public void The_error_at_a_use_is_as_shown() => Assert.EndsWith(
        Blocks("docs/generated-code.md", "text")[0].TrimEnd(),
        new InMemoryProject()
            .With("map.trains", "2,1,2\nLeon 0,0 Lugo 5\nLugo 0,1 Leom 3\nLeon Leon-Lugo")
            .Code("return Scenarios.Score.Map;")
            .Build().Log);

    [Fact]
    public void The_names_and_the_default_search_limit_are_as_listed()
    {
        string page = Read("docs/generated-code.md");
        var names = Regex.Matches(page, @"\| `([^`]*\.trains)` \| `(\w+)`");

        Assert.NotEmpty(names);
        Assert.All(names, row => Assert.Equal(row.Groups[2].Value, CSharpName.OfFile(row.Groups[1].Value)));
        Assert.Contains($"`TrainEmpireSearchLimit` | `{Solver.DefaultSearchLimit}`", page);
    }

    [Fact]
    public void The_tool_prints_what_is_shown() => Assert.All(Blocks("docs/command-line.md", "console"), block =>
    {
        string[] parts = block.Split('\n', 2);
        string[] arguments =
        [
            .. parts[0].Split(' ').Skip(2).Select(
                word => word.EndsWith(".trains", StringComparison.Ordinal) ? Repository.PathOf(word) : word),
        ];

        string output = Regex.Replace(
            ToolRun.Of(arguments).Output,
            "\"file\": \".*samples(.*)",
            path => $"\"file\": \"samples{path.Groups[1].Value.Replace(@"\\", "/")}");

        Assert.Matches($@"(?s)\A{Regex.Escape(parts[1]).Replace(@"\.\.\.", ".*")}\z", output);
    });

    [Fact]
    public void The_table_of_commands_has_the_commands_and_options_of_the_help()
    {
        var rows = Regex.Matches(Read("docs/command-line.md"), @"(?m)^\| `train-empire (\w+)[^|]*\|.*\|([^|]*)\|$");

        Assert.Equal(Find(ToolRun.Of("--help").Output.Split("Commands:")[1], @"(?m)(?<=^  )\w+"), rows.Select(row => row.Groups[1].Value).Order());
        Assert.All(rows, row => Assert.Equal(
            Find(ToolRun.Of(row.Groups[1].Value, "--help").Output, @"(?m)(?<=^  )--[\w-]+"), Find(row.Groups[2].Value, @"--[\w-]+")));

        static IEnumerable<string> Find(string text, string pattern) => Regex.Matches(text, pattern).Select(match => match.Value).Order();
    }

    [Fact]
    public void Every_link_leads_somewhere() =>
        Assert.All(Directory.GetFiles(Repository.PathOf("docs"), "*.md").Append(Repository.PathOf("README.md")), page =>
    {
        foreach (Match link in Regex.Matches(File.ReadAllText(page), @"\]\(([^)#]*)#?([^)]*)\)"))
        {
            string target = link.Groups[1].Length > 0 ? Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value) : page;
            Assert.True(Path.Exists(target), link.Value);
            Assert.True(
                link.Groups[2].Length == 0
                    || File.ReadAllText(target).Contains(
                        $"# {link.Groups[2].Value.Replace('-', ' ')}\n",
                        StringComparison.OrdinalIgnoreCase),
                link.Value);
        }
    });

    /// <summary>Runs statements that use the library, with a variable in the place of the console.</summary>
    private static string OutputOf(string statements) => (string)new InMemoryProject { References = [InMemoryProject.Library] }.Code($$"""
        using TrainEmpire;
        class Probe
        {
            public static object Value = Run();
            static string Run()
            {
                var Console = new System.IO.StringWriter { NewLine = "\n" };
                {{statements}}
                return Console.ToString();
            }
        }
        """).Build().Run();

    private static string Read(string path) => File.ReadAllText(Repository.PathOf(path));

    private static string[] Blocks(string page, string language)
    {
        string[] blocks = [.. Regex.Matches(Read(page), $"(?s)```{language}\n(.*?)```").Select(block => block.Groups[1].Value)];
        Assert.NotEmpty(blocks);
        return blocks;
    }
}
