namespace TrainEmpire.Tests.Cli.Files;

/// <summary>Runs the tool from shell scripts, in a folder where a.trains needs formatting.</summary>
public sealed class WritingTests : IDisposable
{
    private const string Ragged = "2,1,1\nA   0,0 B 7\nB 0,1 A 0\nA A-B\n";

    /// <summary>Takes root's privileges from a command, so that permissions bind it as they do any user.</summary>
    private static readonly string Unprivileged =
        Environment.IsPrivilegedProcess ? "setpriv --bounding-set=-all --inh-caps=-all" : "";

    private static readonly string Formatted = Example.Scoring(7);

    private readonly TemporaryFolder _folder = new();

    public WritingTests() => _folder.Write("a.trains", Ragged);

    public void Dispose() => _folder.Dispose();

    [UnixFact]
    public async Task A_relative_link_in_a_linked_folder_leads_to_the_file_that_the_system_finds()
    {
        await Succeeds("""
            mkdir -p real/deep; ln -s real/deep view; ln -s ../a.trains real/deep/a.trains; ln -s ../new.svg real/deep/map.svg
            cp a.trains real/a.trains; cp a.trains real/b.trains; cp a.trains b.trains
            "$@" format view/a.trains view/../b.trains
            "$@" draw a.trains -o view/map.svg
            test -L view/a.trains; test -L view/map.svg; test ! -e new.svg
            """);

        Assert.Equal([Formatted, Formatted, Ragged, Ragged], Texts("real/a.trains", "real/b.trains", "a.trains", "b.trains"));
        Assert.Contains("<svg", Texts("real/new.svg")[0]);
    }

    [LinuxFact(NeedsRoot = true)]
    public Task Root_writes_a_read_only_file_which_keeps_its_owner_group_and_mode() =>
        Keeps("chown 1234:5678 a.trains; chmod 2444 a.trains", "stat -c '%u %g %a' a.trains");

    [LinuxFact(NeedsRoot = true)]
    public Task A_user_who_cannot_give_a_file_away_leaves_it_with_its_owner() =>
        Keeps("chown 1234:5678 a.trains; chmod 666 a.trains", "stat -c '%u %g %a' a.trains", Unprivileged);

    [LinuxFact(Needs = "setfacl")]
    public Task The_access_list_is_kept() => Keeps("setfacl -m u:1234:rw,g::- a.trains", "getfacl -n a.trains");

    [LinuxFact(Needs = "setfacl")]
    public Task The_folders_default_access_list_is_not_gained() => Keeps("setfacl -d -m u:1234:rw .", "getfacl -n a.trains");

    [LinuxFact(Needs = "setfattr")]
    public Task Extended_attributes_are_kept() => Keeps("setfattr -n user.author -v Ada a.trains", "getfattr -d a.trains");

    [UnixFact]
    public Task Hard_links_stay_one_file() => Keeps("ln a.trains twin", "cmp a.trains twin; ls -i a.trains twin");

    [LinuxFact]
    public Task A_file_is_written_in_a_folder_that_takes_no_new_files() => Keeps("chmod 555 .", "ls -A", Unprivileged);

    [LinuxFact]
    public async Task A_read_only_file_is_refused_and_does_not_stop_the_others()
    {
        Assert.Equal(
            new ToolRun(1, "", "train-empire: cannot write a.trains: permission denied\n"),
            await Run($"""cp a.trains b.trains; chmod 444 a.trains; {Unprivileged} "$@" format a.trains b.trains"""));
        Assert.Equal([Ragged, Formatted], Texts("a.trains", "b.trains"));
    }

    [LinuxFact]
    public async Task A_limit_on_the_size_of_files_leaves_each_as_it_was()
    {
        string large = Ragged + new string('#', 5000) + "\n";
        string[] names = ["a.trains", "linked.trains", "old.svg"], texts = [large, large, "<svg/>"];
        foreach (var (name, text) in names.Zip(texts))
        {
            _folder.Write(name, text);
        }

        // Unless W^X is off, the runtime keeps its compiled code in a file, and cannot start under so low a limit.
        var run = await Run("""
            ln linked.trains twin; export DOTNET_EnableWriteXorExecute=0; ulimit -f 1; set +e
            "$@" format a.trains linked.trains; echo $?
            "$@" draw a.trains -o old.svg; echo $?
            "$@" draw a.trains -o new.svg; echo $?
            "$@" draw a.trains > printed; echo $?
            """);

        string[] refused = [.. names, "new.svg", "standard output"];
        string errors = string.Concat(
            refused.Select(name => $"train-empire: cannot write {name}: it would pass the limit on the size of a file\n"));
        Assert.Equal(new ToolRun(0, "1\n1\n1\n1\n", errors), run);
        Assert.Equal(texts, Texts(names));
        Assert.Equal([.. names, "printed", "twin"], Directory.GetFiles(_folder.Root).Select(Path.GetFileName).Order());
    }

    [LinuxFact]
    public async Task A_full_disk_is_one_line() => Assert.Equal(
        new ToolRun(1, "", "train-empire: cannot write standard output: No space left on device\n"),
        await Run(""" "$@" solve a.trains > /dev/full"""));

    [LinuxFact]
    public async Task A_picture_goes_to_a_pipe_or_to_a_file_that_is_open_as_standard_output() => await Succeeds("""
        "$@" draw a.trains -o /dev/fd/1 | cat > piped
        echo old > open; before=$(ls -i open); "$@" draw a.trains -o /dev/fd/1 1<> open
        test "$before" = "$(ls -i open)"; grep -q '<svg' open; cmp piped open
        """);

    [LinuxFact]
    public Task Ctrl_C_leaves_every_file_whole_and_no_other_behind() => Interrupt("INT", 130);

    [LinuxFact]
    public Task A_request_to_end_leaves_every_file_whole_and_no_other_behind() => Interrupt("TERM", 143);

    /// <summary>The tool goes on to read its open standard input, so it is still running whenever the signal comes.</summary>
    private async Task Interrupt(string signal, int status)
    {
        string[] names = [.. Enumerable.Range(1000, 500).Select(number => $"{number}.trains"), "a.trains"];
        Array.ForEach(names, name => _folder.Write(name, Ragged));

        var run = await Run($"""
            (while cmp -s 1001.trains a.trains && kill -0 $$; do :; done; kill -{signal} $$) &
            exec env --default-signal "$@" format 1*.trains -
            """);

        Assert.Equal(status, run.Status);
        Assert.Matches(@"\A(train-empire: interrupted\n)?\z", run.Error);
        Assert.Equal(names, Directory.GetFiles(_folder.Root).Select(Path.GetFileName).Order());
        Assert.Equal([Formatted, Ragged], Texts(names).Distinct());
    }

    /// <summary>Asserts that formatting a.trains changes nothing in what a command prints.</summary>
    private async Task Keeps(string setUp, string show, string prefix = "")
    {
        await Succeeds($"""
            {setUp}; trap 'chmod u+w .' EXIT
            before=$({show})
            {prefix} "$@" format a.trains
            after=$({show})
            test "$before" = "$after" || echo "$before became $after"
            """);
        Assert.Equal([Formatted], Texts("a.trains"));
    }

    private async Task Succeeds(string script) => Assert.Equal(new ToolRun(0, "", ""), await Run(script));

    private Task<ToolRun> Run(string script) => Shell.Run($"set -e; cd '{_folder.Root}'\n{script}");

    private string[] Texts(params string[] names) => [.. names.Select(name => File.ReadAllText(_folder.PathOf(name)))];
}
