using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;
using TrainEmpire.CodeFixes;

namespace TrainEmpire.Tests.CodeFixes;

public class CodeFixTests
{
    private const string Stations = "4,1,9\nAvila 0,0 Leon 1\nLeon 0,1 C 1\nC 0,2 D 1\nD 0,3 C 1\n";

    [Theory]
    [InlineData("D Avila-Leom Leon-C-D", "D Avila-Leon Leon-C-D", "Change to 'Leon'")]
    [InlineData("D Aivla-Leon-C-D", "D Avila-Leon-C-D", "Change to 'Avila'")]
    [InlineData("Avila-Leon-C-D", "Avila Avila-Leon-C-D", "Start the train at 'Avila'")]
    [InlineData("D Avila-Leon-C-D  D - C # again", "D Avila-Leon-C-D # again", "Remove 'D - C'")]
    [InlineData("D C-D D-C-Leon-Avila", "D C-D C-Leon-Avila", "Remove 'D-C'")]
    [InlineData("D Avila-Leon-C-D-C", "D Avila-Leon-C-D", "Remove 'D-C'")]
    [InlineData("D Leon-C Avila-Leon-C-D", "D Leon-C Avila-Leon C-D", "Remove 'Leon-C'")]
    [InlineData("D D-D Avila-Leon-C-D", "D Avila-Leon-C-D", "Remove 'D-D'")]
    [InlineData("D Avila-Leon-C-C-D", "D Avila-Leon-C C-D", "Remove 'C-C'")]
    [InlineData("Leon Avila-Leon\n  Leon-C-D", "Leon Avila-Leon Leon-C-D", "Join with the line above")]
    [InlineData("D Avila-Le on-C-D", "D Avila-Leon-C-D", "Change to 'Leon'")]
    [InlineData("D Avila->Leon <-> C-->D # a -> b", "D Avila-Leon - C-D # a -> b", "Change the route's arrows to hyphens")]
    [InlineData("Avlia Avlia-Leon-C-D", "Avila Avila-Leon-C-D", "Change each 'Avlia' to 'Avila'")]
    [InlineData("// C C-D\n// D D-C\nD Avila-Leon-C-D", "# C C-D\n# D D-C\nD Avila-Leon-C-D", "Change '//' to '#'")]
    public Task A_route_is_fixed(string before, string after, string title) => AssertFixAsync(Stations + before, Stations + after, title);

    [Theory]
    [InlineData("1\n6,2,3", "Change the count to 5")]
    [InlineData("1\n5,10,3", "Change the count to 2")]
    [InlineData("2000000000\n5,2,3", "Change the count to 1")]
    public Task A_count_is_corrected(string top, string title) => AssertFixAsync(Markup.ExampleWith(1, top), "1\n" + Example.Text, title);

    [Fact]
    public Task A_scenarios_name_is_joined() =>
        AssertFixAsync("[rush hour]\n" + Example.Text, "[RushHour]\n" + Example.Text, "Change to 'RushHour'");

    [Fact]
    public Task A_misspelt_declaration_is_renamed()
    {
        const string Right = Stations + "D Avila-Leon-C-D";
        return AssertFixAsync(Right.Replace("\nLeon", "\nLeom"), Right, "Rename 'Leom' on line 3 to 'Leon'");
    }

    [Theory]
    [InlineData("Leom", CodeActionPriority.Default)]
    [InlineData("Leon2", CodeActionPriority.Low)]
    public async Task A_guess_is_offered_with_a_low_priority(string typed, CodeActionPriority priority)
    {
        var fix = await AssertFixAsync($"{Stations}D Avila-{typed}-C-D", $"{Stations}D Avila-Leon-C-D", "Change to 'Leon'");

        Assert.Equal(priority, fix.Priority);
    }

    [Fact]
    public Task A_title_becomes_a_description_and_a_name() => AssertFixAsync(
        "[Intro] First steps\n" + Example.Text, "## First steps\n[Intro]\n" + Example.Text, "Make it a description and the name 'Intro'");

    private static async Task<CodeAction> AssertFixAsync(string before, string after, string title)
    {
        using var workspace = new AdhocWorkspace();
        var document = workspace.AddProject("App", LanguageNames.CSharp).AddAdditionalDocument("map.trains", SourceText.From(before));
        List<CodeAction> actions = [];
        foreach (var diagnostic in await new InMemoryProject().With("map.trains", before).AnalyzeAsync())
        {
            await new TrainsCodeFixProvider().RegisterCodeFixesAsync(
                new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), default));
        }

        var fix = Assert.Single(actions);
        var change = Assert.IsType<ApplyChangesOperation>(Assert.Single(await fix.GetOperationsAsync(default)));

        Assert.Equal(
            (title, after),
            (fix.Title, (await change.ChangedSolution.GetAdditionalDocument(document.Id).GetTextAsync()).ToString()));
        Assert.DoesNotContain(
            await new InMemoryProject().With("map.trains", after).AnalyzeAsync(),
            found => found.Severity >= DiagnosticSeverity.Warning);
        return fix;
    }
}
