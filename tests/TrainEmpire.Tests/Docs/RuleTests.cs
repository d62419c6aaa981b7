using System.Collections.Immutable;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using TrainEmpire.Diagnostics;
using TrainEmpire.Generators;
using TrainEmpire.Generators.Diagnostics;
using TrainEmpire.Generators.Solving;

namespace TrainEmpire.Tests.Docs;

public class RuleTests
{
    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs/diagnostics.md"));

    public static TheoryData<string> Rules => new(Rule.All.Select(rule => rule.Id));

    [Fact]
    public void Every_rule_has_an_entry() => Assert.Equal(
        Rule.All.Select(rule => $"### {rule.Id}\n\n**{rule.Severity}: {rule.Title}.**"),
        Regex.Matches(Page, "### .*\n\n.*").Select(heading => heading.Value));

    /// <summary>A rule's latest row counts. That of a changed rule has its old category and severity before the title.</summary>
    [Fact]
    public void Every_rule_is_tracked_in_a_release() => Assert.Equal(
        Descriptors.All.Select(rule => $"{rule.Id} {rule.Category} {(rule.IsEnabledByDefault ? rule.DefaultSeverity : "Disabled")} {rule.Title}"),
        Directory.GetFiles(Repository.PathOf("src/TrainEmpire.Generators"), "AnalyzerReleases.*.md").Order()
            .SelectMany(File.ReadLines).Where(line => line.StartsWith("TRAIN", StringComparison.Ordinal)).Select(line => line.Split(" | "))
            .GroupBy(cells => cells[0], (_, rows) => string.Join(' ', [.. rows.Last()[..3], rows.Last()[^1]])).Order());

    [Fact]
    public void Each_help_link_leads_to_a_heading_with_the_rules_title() => Assert.All(Rule.All, rule =>
    {
        var link = new Uri(Descriptors.HelpLink(new Uri(Repository.PathOf("docs") + "/").AbsoluteUri, rule));

        // A heading's anchor is its text in lower case.
        var sections = Regex.Matches(File.ReadAllText(link.LocalPath), "(?m)^#+ (.*)\n\n(?=(.*))");
        var target = Assert.Single(sections, section => $"#{section.Groups[1].Value.ToLowerInvariant()}" == link.Fragment);
        Assert.Contains(rule.Title, target.Groups[2].Value);
    });

    [Fact]
    public async Task A_diagnostic_has_a_help_link_only_if_the_build_gives_the_docs_an_address()
    {
        string address = XElement.Load(Repository.PathOf("Directory.Build.props")).Descendants("DocsBaseAddress").Single().Value;

        var found = Assert.Single(await new InMemoryProject().With("map.trains", "1,0,0\nA 0,0 Q 1").AnalyzeAsync());

        Assert.Equal(address == "" ? "" : $"{address}diagnostics.md#train010", found.Descriptor.HelpLinkUri);
    }

    [Fact]
    public async Task The_contests_limits_are_not_mentioned_unless_asked_for()
    {
        var project = new InMemoryProject().With("map.trains", Example.Text.Replace("5,2,3", "5,2,11"));

        Assert.Empty(project.Build().Diagnostics.Concat(await project.AnalyzeAsync()));
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public async Task The_wrong_example_breaks_the_rule_and_the_right_one_none(string id)
    {
        string entry = Page.Split("### ").Single(section => section.StartsWith(id, StringComparison.Ordinal));

        Assert.Equal([id], await ProblemsAsync(id, entry, "Wrong:"));
        Assert.Empty(await ProblemsAsync(id, entry, "Right:"));
    }

    /// <summary>
    /// An example is a file, properties for the entry's file or program, a lock file or the command that writes it, or a host's
    /// class. Suggestions of other rules do not count.
    /// </summary>
    private static async Task<string[]> ProblemsAsync(string id, string entry, string label)
    {
        var properties = XElement.Parse($"<PropertyGroup>{Block(entry, $"{label}\n\n```xml")}</PropertyGroup>").Elements();
        var file = Block(entry, $"{label}\n\n```csharp") is { } code
            ? Instantiate(code)
            : InMemoryProject.Text("map.trains", Block(entry, $"{label}\n\n```trains") ?? Block(entry, "```trains") ?? Example.Text);
        var project = new InMemoryProject().With(file);
        if (Block(entry, "this program:\n\n```csharp") is { } program)
        {
            project.Code(program);
        }

        foreach (var property in properties)
        {
            project.Set(property.Name.LocalName, property.Value);
        }

        string lockFile = Block(entry, $"{label}\n\n```sh") == "train-empire lock\n"
            ? LockText.Of(file.GetText().ToString(), file.Path)
            : Block(entry, $"{label}\n\n```json");
        if (lockFile is not null)
        {
            project.With("trains.lock.json", lockFile);
        }

        // A file that is small enough for the page has no long search, so one is made up.
        var generator = id == Rule.LongSearch.Id ? new ScenariosGenerator(new SearchCache(LockText.SolveAtLength)) : null;
        return
        [
            .. project.Build(generator)
                .Diagnostics.Union(await AnalyzeAsync(project, enabledRule: entry.Contains($"dotnet_diagnostic.{id}.severity") ? id : null))
                .Where(found => found.Severity > DiagnosticSeverity.Info || found.Id == id)
                .Select(found => found.Id),
        ];
    }

    private static Task<ImmutableArray<Diagnostic>> AnalyzeAsync(InMemoryProject project, string enabledRule)
    {
        if (enabledRule is null)
        {
            return project.AnalyzeAsync();
        }

        var compilation = project.Compile();
        return compilation.WithOptions(compilation.Options.WithSpecificDiagnosticOptions([new(enabledRule, ReportDiagnostic.Info)]))
            .WithAnalyzers([new TrainsAnalyzer()], new AnalyzerOptions(project.Files, project)).GetAnalyzerDiagnosticsAsync();
    }

    private static AdditionalText Instantiate(string classMap)
    {
        var host = new InMemoryProject { References = [MetadataReference.CreateFromFile(typeof(AdditionalText).Assembly.Location)] }
            .Code($"using System; using System.Threading; using Microsoft.CodeAnalysis; using Microsoft.CodeAnalysis.Text; {classMap}")
            .Code("static class Probe { public static readonly object Value = new Map(); }");
        return (AdditionalText)host.Build().Run();
    }

    private static string Block(string entry, string opening) =>
        Regex.Match(entry, $"(?s){opening}\n(.*?)```") is { Success: true } block ? block.Groups[1].Value : null;
}
