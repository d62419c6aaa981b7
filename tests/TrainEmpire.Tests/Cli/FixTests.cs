using System.Text;
using TrainEmpire.Analysis;

namespace TrainEmpire.Tests.Cli;

public sealed class FixTests : IDisposable
{
    private const string Valid = "2,1,9 # é\r\nLeon  0,0 Avila 5\r\nAvila 3,4 Leon 10\nLeon Leon-Avila\r\n";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("latin1", false)]
    public void A_fix_changes_nothing_but_the_mistake(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] mark = hasMark ? encoding.GetPreamble() : [];
        string path = _folder.PathOf("a.trains");
        File.WriteAllBytes(path, [.. mark, .. encoding.GetBytes(Valid.Replace("Leon 10", "Leom 10"))]);

        var run = ToolRun.Of("check", "--fix", path);

        Assert.Equal((0, ""), (run.Status, run.Output));
        Assert.StartsWith($"{path}(3,11): fixed TRAIN010: Change to 'Leon'\n", run.Error);
        Assert.Equal([.. mark, .. encoding.GetBytes(Valid)], File.ReadAllBytes(path));
    }

    [Fact]
    public void More_errors_are_fixed_than_one_reading_lists()
    {
        string valid = string.Concat(Enumerable.Repeat(Valid.Replace("\r", ""), 250));

        var run = ToolRun.WithInput(valid.Replace("Leon 10", "Leom 10"), "check", "--fix", "-");

        Assert.Equal((0, valid), (run.Status, run.Output));
    }

    [Fact]
    public void Fixes_that_one_reading_has_no_budget_to_check_are_applied_in_later_rounds()
    {
        string name = new('x', 90), valid = $"2,1,9\nLeon 0,0 {name} 5\n{name} 3,4 Leon 10\n{name} {name}-Leon{new string(' ', 2_000)}\n";
        string text = string.Concat(Enumerable.Repeat(valid.Replace("-Leon", "-Leom"), 10));

        var run = ToolRun.WithInput(text, "check", "--fix", "-");

        Assert.Contains(TrainsReader.Read("Test", text).Errors, error => !error.Fix.IsSafe);
        Assert.Equal((0, text.Replace("Leom", "Leon")), (run.Status, run.Output));
    }

    [Theory]
    [InlineData("3,1,9\nLugo 0,0 Vigo 5\nVigo 0,1 Lugo 1\nLeon 0,2 Ligo 1\nLugo Lugo-Vigo-Leon\n", 1, "error TRAIN010")]
    [InlineData("2,1,9\nA 0,0 B 5\nB 0,1 A 1\nA A-B\nA A-B\n", 1, "wrong number of routes")]
    [InlineData("2,1,9\nA 0,0 B 5\nB 0,1 A 1\nA A-B B-A\n", 0, "warning TRAIN101")]
    public void A_fix_with_two_candidates_or_for_a_valid_scenario_is_not_applied(string text, int status, string problem)
    {
        var run = ToolRun.WithInput(text, "check", "--fix", "-");

        Assert.Equal((status, text), (run.Status, run.Output));
        Assert.Contains(problem, run.Error);
    }

    [Theory]
    [InlineData("fix-other-station", "(3,10): guess TRAIN010: Change to 'NorthGate'", "0,5 SouthGate", "0,5 NorthGate")]
    [InlineData("fix-drops-digit", "(2,7): guess TRAIN010: Change to 'B'", "B1 9", "B 9")]
    [InlineData("fix-adds-train", "(2,3): guess TRAIN009: Change the count to 2", "]\n2,1,2", "]\n2,2,2")]
    public void A_guess_is_printed_and_applied_only_if_asked_for(string name, string guess, string written, string guessed)
    {
        string text = File.ReadAllText(Repository.Corpus($"faults/{name}.trains"));

        var safe = ToolRun.WithInput(text, "check", "--fix", "-");
        var all = ToolRun.WithInput(text, "check", "--fix", "--unsafe-fixes", "-");

        Assert.Equal((1, text), (safe.Status, safe.Output));
        Assert.EndsWith($"<stdin>{guess} (--unsafe-fixes applies it)\n", safe.Error);
        Assert.Equal((0, text.Replace(written, guessed)), (all.Status, all.Output));
        Assert.StartsWith($"<stdin>{guess.Replace("guess", "fixed")} (a guess)\n", all.Error);
    }

    [Fact]
    public void Safe_fixes_are_applied_beside_a_guess()
    {
        string text = File.ReadAllText(Repository.Corpus("faults/fix-other-station.trains"));

        var run = ToolRun.WithInput(text.Replace("-Port", "-Pot"), "check", "--fix", "-");

        Assert.Equal((1, text), (run.Status, run.Output));
    }

    [Fact]
    public void Unsafe_fixes_without_fix_write_nothing_and_say_so()
    {
        string path = _folder.PathOf("a.trains"), text = Valid.Replace("Leon 10", "Leom 10");
        File.WriteAllText(path, text);

        var run = ToolRun.Of("check", "--unsafe-fixes", path);

        Assert.Equal((1, text), (run.Status, File.ReadAllText(path)));
        Assert.Contains("unless --fix is given", run.Error);
    }

    [Fact]
    public void A_file_of_another_kind_is_left_as_it_is()
    {
        const string Code = "using System;\n\nclass Program\n{\n    // A note.\n}\n";
        string path = _folder.PathOf("Program.cs");
        File.WriteAllText(path, Code);

        var run = ToolRun.Of("check", "--fix", path);

        Assert.Equal((1, Code), (run.Status, File.ReadAllText(path)));
        Assert.DoesNotContain("fixed", run.Error);
    }

    [Fact]
    public void A_letter_that_was_lost_in_decoding_is_not_written()
    {
        byte[] bytes = Encoding.Latin1.GetBytes(Valid.Replace("Avila", "Ávila").Replace("-Ávila", "-Ávil"));
        string path = _folder.PathOf("a.trains");
        File.WriteAllBytes(path, bytes);

        Assert.Equal(1, ToolRun.Of("check", "--fix", path).Status);

        Assert.Equal(bytes, File.ReadAllBytes(path));
    }

    [Fact]
    public void No_typo_makes_a_fix_touch_the_scenarios_around_it()
    {
        string middle = Valid.Replace("\r", ""), before = $"[A]\n{Example.Text}[B]\n", after = $"\n[C]\n{Example.Text}";
        var typos = Enumerable.Range(0, middle.Length).SelectMany(index => new[] { "", " ", "\n", "x", "-", "," }.Select(
            typed => middle[..index] + typed + middle[(index + 1)..]));

        Assert.All(typos, typo =>
        {
            string fixedText = ToolRun.WithInput(before + typo + after, "check", "--fix", "-").Output;
            Assert.StartsWith(before, fixedText);
            Assert.EndsWith(after, fixedText);
        });
    }
}
