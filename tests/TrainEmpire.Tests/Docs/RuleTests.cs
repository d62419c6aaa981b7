using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Generators.Diagnostics;

namespace TrainEmpire.Tests.Docs;

public class RuleTests
{
    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs/diagnostics.md"));

    public static TheoryData<string> Rules => new(Rule.All.Select(rule => rule.Id));

    [Fact]
    public void Every_rule_has_an_entry() => Assert.Equal(
        Rule.All.Select(rule => $"### {rule.Id}\n\n**{rule.Severity}: {rule.Title}.**"),
        Regex.Matches(Page, "### .*\n\n.*").Select(heading => heading.Value));

    [Fact]
    public void Every_rule_is_tracked_in_a_release() => Assert.Equal(
        Descriptors.All.Select(rule => $"{rule.Id} | {rule.Category} | {rule.DefaultSeverity} | {rule.Title}"),
        Directory.GetFiles(Repository.PathOf("src/TrainEmpire.Generators"), "AnalyzerReleases.*.md")
            .SelectMany(File.ReadLines).Where(line => line.StartsWith("TRAIN", StringComparison.Ordinal)).Order());

    [Fact]
    public void A_help_link_leads_to_the_entry_once_the_docs_have_an_address()
    {
        Assert.Null(Descriptors.HelpLink("", Rule.UnknownStation));
        Assert.Equal("file:///docs/diagnostics.md#train010", Descriptors.HelpLink("file:///docs/", Rule.UnknownStation));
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
    /// An example is a file, properties for the entry's file or program, or a host's class. Suggestions of other rules do not count.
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

        return
        [
            .. project.Build()
                .Diagnostics.Union(await project.AnalyzeAsync())
                .Where(found => found.Severity > DiagnosticSeverity.Info || found.Id == id)
                .Select(found => found.Id),
        ];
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
