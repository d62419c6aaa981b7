using System.Diagnostics;
using System.Text.Json.Nodes;
using TrainEmpire.Cli.Commands;
using TrainEmpire.Cli.Host;
using TrainEmpire.Cli.Searching;
using TrainEmpire.Locking;

namespace TrainEmpire.Tests.Cli;

public sealed class LockTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    private string LockPath => _folder.PathOf("trains.lock.json");

    private string Saved => File.ReadAllText(LockPath);

    private string[] Entries => [.. JsonNode.Parse(Saved)["scenarios"].AsArray().Select(entry => $"{entry["file"]} {entry["name"]} {entry["score"]}")];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Every_scenario_under_the_folder_is_saved_and_equal_ones_are_searched_once()
    {
        _folder.Write("world-1/level.trains", Example.Scoring(1) + "[Boss]\n" + Example.Text);
        _folder.Write("sample.trains", Example.Text);

        Assert.Equal(new ToolRun(0, "trains.lock.json: 3 scenarios, 2 searched, 0 dropped\n", ""), Lock());
        Assert.Equal(["sample.trains Sample 20", "world-1/level.trains Level.Boss 20", "world-1/level.trains Level.Case1 1"], Entries);
        Assert.Equal(new ToolRun(0, "", ""), Lock("--check"));
        Assert.Equal(new ToolRun(0, "", ""), Lock("--check", "--force"));
    }

    [Fact]
    public void The_bytes_depend_on_neither_the_jobs_nor_a_limit_that_is_enough()
    {
        _folder.Write("rules.trains", File.ReadAllText(Repository.Corpus("rules.trains")));
        Lock("--jobs", "1");
        byte[] first = File.ReadAllBytes(LockPath);
        File.Delete(LockPath);

        Lock("--jobs", "4", "--search-limit", "999999999999");

        Assert.Equal(first, File.ReadAllBytes(LockPath));
        Assert.Equal(((byte)'{', false), (first[0], first.Contains((byte)'\r')));
    }

    [Fact]
    public void A_file_that_is_up_to_date_is_not_written_whatever_its_line_ends()
    {
        _folder.Write("sample.trains", Example.Text);
        string text = LockText.Of(Example.Text).ReplaceLineEndings("\r\n");
        _folder.Write(LockPath, text);

        Assert.Equal(new ToolRun(0, "trains.lock.json: 1 scenario, unchanged\n", ""), Lock());
        Assert.Equal((text, 0), (Saved, Lock("--check").Status));
    }

    [Fact]
    public void Only_what_has_changed_is_searched_and_what_is_gone_is_dropped()
    {
        _folder.Write("edited.trains", Example.Scoring(1));
        _folder.Write("gone.trains", Example.Scoring(2));
        _folder.Write("old.trains", Example.Text);
        Lock();
        _folder.Write("edited.trains", Example.Scoring(3));
        File.Delete(_folder.PathOf("gone.trains"));
        File.Move(_folder.PathOf("old.trains"), _folder.PathOf("new.trains"));
        string before = Saved;

        var check = Lock("--check");
        Assert.Equal((1, before), (check.Status, Saved));
        Assert.Equal(
            """
            edited.trains(1,1): error TRAIN020: 'Edited' has no saved result: it is new, or has changed since trains.lock.json was written; run 'train-empire lock'
            new.trains(1,1): error TRAIN020: 'New' is saved only under another name or file; run 'train-empire lock'
            trains.lock.json(16,1): error TRAIN020: 'Gone' of 'gone.trains' is gone; run 'train-empire lock'
            trains.lock.json(27,1): error TRAIN020: 'Old' of 'old.trains' is gone; run 'train-empire lock'

            """,
            check.Error);

        Assert.Equal("edited.trains: Edited: 1 -> 3\ntrains.lock.json: 2 scenarios, 1 searched, 2 dropped\n", Lock().Output);
        Assert.Equal(["edited.trains Edited 3", "new.trains New 20"], Entries);
    }

    [Fact]
    public void A_file_with_an_error_keeps_its_entries_and_the_others_are_saved()
    {
        _folder.Write("a.trains", Example.Text);
        Lock();
        _folder.Write("a.trains", Example.Text.Replace("B-E", "B-X"));
        _folder.Write("b.trains", Example.Scoring(4));

        Assert.Equal(1, Lock().Status);
        Assert.Equal(["a.trains A 20", "b.trains B 4"], Entries);
        Assert.DoesNotContain("TRAIN020", Lock("--check").Error);
    }

    [Fact]
    public void An_unproven_result_is_saved_only_if_that_is_allowed_and_spares_searches_up_to_its_limit()
    {
        _folder.Write("easy.trains", Example.Text);
        _folder.Write("hard.trains", Example.Large);

        Assert.Equal(3, Lock("--search-limit", "100").Status);
        Assert.Equal(["easy.trains Easy 20"], Entries);

        Assert.Equal(0, Lock("--search-limit", "100", "--allow-unproven").Status);
        Assert.Contains("unchanged", Lock("--search-limit", "50", "--allow-unproven").Output);
        Assert.Matches("error TRAIN017: .* within 100 steps", Lock("--search-limit", "50").Error);
        Assert.Equal(3, Lock("--check", "--search-limit", "100").Status);
        Assert.Equal(1, Lock("--check", "--search-limit", "200", "--allow-unproven").Status);
        Assert.Equal((3, 2), (Lock("--search-limit", "200").Status, Entries.Length));
        Assert.Contains("1 searched", Lock("--search-limit", "200", "--allow-unproven").Output);
    }

    [Theory]
    [MemberData(nameof(LockText.Damages), MemberType = typeof(LockText))]
    public void Damage_is_a_warning_and_a_search_and_fails_the_check(string damage, string id, string cause)
    {
        string path = _folder.Write("sample.trains", Example.Text);
        _folder.Write(LockPath, LockText.Damaged(damage));

        var (solve, check) = (ToolRun.Of("solve", path, path), Lock("--check"));

        Assert.Equal((0, "20\n20\n", 1), (solve.Status, solve.Output, check.Status));
        Assert.Contains($"warning {id}: ", solve.Error);
        Assert.Contains(cause, solve.Error);
        Assert.Contains(cause, check.Error);
        Assert.Equal((0, LockText.Of(Example.Text)), (Lock(damage == "version" ? ["--force"] : []).Status, Saved));
    }

    [Fact]
    public void A_file_of_a_later_release_is_not_written_over()
    {
        _folder.Write("sample.trains", Example.Text);
        _folder.Write(LockPath, LockText.Damaged("version"));

        var run = Lock();

        Assert.Equal((1, LockText.Damaged("version")), (run.Status, Saved));
        Assert.EndsWith("update the tool, or pass --force to replace the file\n", run.Error);
    }

    [Fact]
    public void Both_sides_of_a_merge_conflict_are_kept_with_no_search()
    {
        string[] ours = LockText.Of(Example.Scoring(1), "a.trains").Split('\n'), theirs = LockText.Of(Example.Scoring(2), "b.trains").Split('\n');
        _folder.Write("a.trains", Example.Scoring(1));
        _folder.Write("b.trains", Example.Scoring(2));
        _folder.Write(LockPath, string.Join('\n', [.. ours[..5], "<<<<<<< HEAD", .. ours[5..11], "||||||| base", "x", "=======", .. theirs[5..11], ">>>>>>> b", .. ours[11..]]));

        var run = Lock();

        Assert.Equal((0, "trains.lock.json: 2 scenarios, 0 searched, 0 dropped\n"), (run.Status, run.Output));
        Assert.StartsWith("trains.lock.json(6,1): warning TRAIN121: trains.lock.json cannot be used: it has a merge conflict", run.Error);
        Assert.Equal(["a.trains A 1", "b.trains B 2"], Entries);
    }

    [Fact]
    public void The_entries_before_a_cut_are_kept()
    {
        _folder.Write("a.trains", Example.Scoring(1) + Example.Scoring(2) + Example.Scoring(3));
        Lock();
        _folder.Write(LockPath, Saved[..^50]);

        Assert.Equal("trains.lock.json: 3 scenarios, 1 searched, 0 dropped\n", Lock().Output);
    }

    [Fact]
    public void Only_a_forced_search_finds_a_forged_bound()
    {
        _folder.Write("sample.trains", Example.Text);
        _folder.Write(LockPath, LockText.Forged(Example.Text));

        var forced = Lock("--check", "--force");

        Assert.Equal((0, 1, LockText.Forged(Example.Text)), (Lock("--check").Status, forced.Status, Saved));
        Assert.Contains("'Sample' is saved with a score of 0 and a bound of 0, but a search gives a score of 20 and a bound of 20", forced.Error);
        Assert.StartsWith("sample.trains: Sample: 0 -> 20\n", Lock("--force").Output);
    }

    [Fact]
    public void Another_plan_of_the_same_score_passes_a_forced_check()
    {
        const string Text = "2,1,3\nA 0,0 B 5\nB 0,1 A 0\nA A-B\n";
        var detour = new Solution(5, 5, new([new(1, "A", "B"), new(1, "B", "A"), new(1, "A", "B", "A")]));
        _folder.Write("a.trains", Text);
        _folder.Write(LockPath, LockFileWriter.Write([LockEntry.Of("a.trains", "A", Hashes.FingerprintOf(Scenario.Parse(Text)), detour, 1)]));

        Assert.Equal(new ToolRun(0, "", ""), Lock("--check", "--force"));
    }

    [Fact]
    public void A_forced_search_that_ends_unproven_neither_confirms_nor_loses_a_proof()
    {
        _folder.Write("a.trains", Example.Text);
        Lock();
        string proven = Saved;
        var weak = SearchOptions.Default with { SolverOn = cores => (_, _, _) => new Solution(0, 32, ValueList<Move>.Empty) };

        var allowed = Lock(weak with { AllowsUnproven = true }, check: true, force: true);

        Assert.Equal((1, 3, 3), (allowed.Status, Lock(weak, check: true, force: true).Status, Lock(weak, force: true).Status));
        Assert.Contains("raise --search-limit to confirm the entry", allowed.Error);
        Assert.Equal(proven, Saved);
    }

    [Fact]
    public void An_interruption_keeps_the_finished_searches_and_the_old_entries()
    {
        _folder.Write("z.trains", Example.Scoring(9));
        Lock();
        _folder.Write("a.trains", Example.Scoring(1) + Example.Text + Example.Scoring(2));
        var stopping = new SearchOptions(Solver.DefaultSearchLimit, Jobs: 1)
        {
            SolverOn = cores => (scenario, limit, cancellation) => scenario.Fuel == 3 ? throw new OperationCanceledException() : Solver.Solve(scenario, limit, cancellation),
        };

        Assert.Throws<OperationCanceledException>(() => Lock(stopping));
        Assert.Equal(["a.trains A.Case1 1", "z.trains Z 9"], Entries);
    }

    [LinuxFact]
    public async Task A_long_search_is_named_when_it_ends_and_is_kept_after_a_signal()
    {
        _folder.Write("rail.trains", File.ReadAllText(Repository.Corpus("rail-32.trains")));
        using var tool = ToolProcess.Start([.. ToolProcess.Command, "lock", _folder.Root, "--allow-unproven", "--search-limit", $"{LongSearch.Steps}"]);
        try
        {
            string line;
            do
            {
                line = await tool.StandardError.ReadLineAsync().WaitAsync(ToolProcess.Patience);
            }
            while (!line.StartsWith("Rail.Case", StringComparison.Ordinal));

            using var signal = Process.Start("sh", ["-c", $"kill -TERM {tool.Id}"]);
            await tool.WaitForExitAsync().WaitAsync(ToolProcess.Patience);

            Assert.Equal(143, tool.ExitCode);
            Assert.Contains(line.Split(':')[0], LockFile.Read(Saved).Entries.Select(entry => entry.Name));
            Assert.Equal(2, Directory.GetFiles(_folder.Root).Length);
        }
        finally
        {
            tool.Kill();
        }
    }

    [Fact]
    public void The_other_commands_use_the_nearest_lock_file_above_but_not_for_standard_input()
    {
        string path = _folder.Write("game/world-1/sample.trains", Example.Text);
        _folder.Write(LockPath, "not even JSON");
        _folder.Write("game/trains.lock.json", LockText.Forged(Example.Text));

        Assert.Equal(new ToolRun(0, "0\n", "Sample: taken from trains.lock.json\n"), ToolRun.Of("solve", path, "--stats"));
        Assert.StartsWith("Sample: score 0\n", ToolRun.Of("explain", path).Output);
        Assert.Contains("Score 0", ToolRun.Of("draw", path).Output);
        Assert.Equal(new ToolRun(0, "20\n", ""), ToolRun.WithInput(Example.Text, "solve", "-"));
    }

    [Fact]
    public void A_wrong_folder_is_one_line_and_nothing_is_written()
    {
        Assert.Matches("^train-empire: there is no .trains file under the folder '.*'\n$", Lock().Error);
        Assert.Matches("^train-empire: the folder '.*' does not exist\n$", ToolRun.Of("lock", _folder.PathOf("nowhere")).Error);
        Assert.Equal(2, ToolRun.Of("lock", _folder.Write("a.trains", Example.Text)).Status);
        Assert.Equal(new ToolRun(1, "", "train-empire: trains.lock.json does not exist; run 'train-empire lock' to write it\n"), Lock("--check"));
        Assert.False(File.Exists(LockPath));
    }

    [Fact]
    public void A_file_that_cannot_be_written_is_found_before_the_search()
    {
        _folder.Write("a.trains", Example.Text);
        Directory.CreateDirectory(LockPath);
        int searches = 0;
        var counting = SearchOptions.Default with { SolverOn = cores => (scenario, limit, cancellation) => Solver.Solve(scenario, limit + ++searches, cancellation) };

        Assert.EndsWith("it is a folder", Assert.Throws<CommandException>(() => Lock(counting)).Message);
        Assert.Equal(0, searches);
    }

    private ToolRun Lock(params string[] options) => WithoutFolder(ToolRun.Of(["lock", _folder.Root, .. options]));

    private ToolRun Lock(SearchOptions options, bool check = false, bool force = false) =>
        WithoutFolder(ToolRun.Of(Stream.Null, terminal => LockCommand.Run(_folder.Root, options, check, force, terminal)));

    private ToolRun WithoutFolder(ToolRun run)
    {
        string folder = _folder.Root + Path.DirectorySeparatorChar;
        return run with { Output = run.Output.Replace(folder, ""), Error = run.Error.Replace(folder, "") };
    }
}
