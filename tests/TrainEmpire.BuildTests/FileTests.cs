using System.Text;
using System.Text.RegularExpressions;

namespace TrainEmpire.BuildTests;

/// <summary>What depends on how the real compiler loads a file.</summary>
[Collection(nameof(Release))]
public class FileTests(Release release)
{
    private const string PrintAll = """
        System.Console.OutputEncoding = System.Text.Encoding.UTF8;
        foreach (var result in Scenarios.All) System.Console.Write($"{result} {result.Plan[0].From}, ");
        """;

    private const string Accented = "2,1,1\nLeón 0,0 B 5\nB 0,1 León 0\nLeón León-B\n";

    [Fact]
    public void Pasted_files_score_20()
    {
        using var project = new UserProject(release);
        project.Write("Program.cs", PrintAll);
        Release.Copy(Repository.Corpus("pasted"), project.PathOf("maps"));

        Assert.Equal(14, Regex.Count(project.BuildAndRun(), ": 20 [AD],"));
    }

    [Fact]
    public void A_code_page_decodes_every_file_that_has_no_byte_order_mark()
    {
        using var project = new UserProject(release, "<CodePage>1252</CodePage>");
        project.Write("Program.cs", PrintAll);
        File.WriteAllBytes(project.PathOf("ansi.trains"), Encoding.Latin1.GetBytes(Accented));
        File.WriteAllBytes(project.PathOf("bare.trains"), Encoding.UTF8.GetBytes(Accented));
        File.WriteAllBytes(project.PathOf("marked.trains"), [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Accented)]);
        Assert.Equal("Ansi: 5 León, Bare: 5 LeÃ³n, Marked: 5 León,", project.BuildAndRun().Trim());

        File.WriteAllBytes(project.PathOf("bare.trains"), Encoding.UTF8.GetBytes(Accented.Replace('-', '–')));
        Assert.Contains("error TRAIN005: 'LeÃ³nâ€“B' is not a connection", project.Build().Output);
    }

    [Fact]
    public void A_file_past_the_size_limit_is_not_even_loaded()
    {
        using var project = new UserProject(release);
        project.Write("Program.cs", PrintAll);

        // The compiler would add an error of its own on loading this, which is binary.
        File.WriteAllBytes(project.PathOf("big.trains"), [0xFF, .. new byte[16 << 20]]);
        if (!OperatingSystem.IsWindows())
        {
            File.CreateSymbolicLink(project.PathOf("link.trains"), project.PathOf("big.trains"));
        }

        Assert.Equal(["TRAIN002"], Regex.Matches(project.Build().Output, @"error (\w+)").Select(error => error.Groups[1].Value).Distinct());
    }
}
