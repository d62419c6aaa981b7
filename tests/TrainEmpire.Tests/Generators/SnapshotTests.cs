using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using TrainEmpire.Generators;

namespace TrainEmpire.Tests.Generators;

/// <summary>
/// What users get, for each setting and each shape of file. The first snapshot has all the sources of a plain project, and the
/// others have the sources that differ from those. To accept a change, rename the <c>.received.cs</c> file to <c>.verified.cs</c>.
/// </summary>
public class SnapshotTests
{
    /// <summary>It has only one best plan, so the snapshots do not depend on how the solver searches.</summary>
    private const string Relay = """
        4,2,2
        Avila 0,0 Lugo 9
        Leon 1,1 Leon 2
        Lugo 2,1 Avila 4
        Soria 1,2 Avila 1
        Avila Avila-Leon
        Soria Soria-Leon-Lugo

        """;

    private static readonly string[] PlainSources = SourcesOf(Plain().Build());

    [Fact]
    public Task One_scenario() => VerifyText(string.Concat(PlainSources));

    [Fact]
    public Task Several_scenarios() => VerifyChanges(new InMemoryProject().With("contest.trains", $"2\n{Example.Scoring(1)}{Example.Scoring(2)}"));

    [Fact]
    public Task Named_and_described() => VerifyChanges(
        new InMemoryProject().With("week.trains", $"## Two trains & one hand-off.\n## Mind the \"fuel\".\n[rush_hour]\n{Relay}{Example.Scoring(1)}"));

    [Fact]
    public Task Several_files() => VerifyChanges(Plain().With("1st.trains", Example.Scoring(1)).With("move.trains", Example.Scoring(2)));

    [Fact]
    public Task No_move_and_no_scenario() => VerifyChanges(new InMemoryProject().With("idle.trains", "0,0,0").With("empty.trains", ""));

    [Fact]
    public Task Names_that_need_escapes() => VerifyChanges(
        new InMemoryProject().With("odd.trains", Example.Scoring(1).Replace("A", "\"<A>\"") + Example.Scoring(1).Replace("A", "A\u202E")));

    [Fact]
    public Task Errors() => VerifyChanges(
        new InMemoryProject().With("week.trains", Example.Scoring(1).Replace("A-B", "A-Q") + Example.Scoring(2)).With("binary.trains", "PK\0\0\0"));

    [Fact]
    public Task Namespace_class_name_and_accessibility() => VerifyChanges(
        Plain().Set("TrainEmpireNamespace", "Game.Data").Set("TrainEmpireClassName", "Levels").Set("TrainEmpireAccessibility", "public"));

    [Fact]
    public Task No_namespace_and_nullable_warnings() => VerifyChanges(
        new InMemoryProject { Nullable = NullableContextOptions.Enable }.Set("RootNamespace", "").With("relay.trains", Relay));

    [Fact]
    public Task Global_alias() => VerifyChanges(Plain().Code("return 0;"));

    [Fact]
    public void Without_the_global_alias_top_level_statements_change_nothing() =>
        Assert.Equal(PlainSources, SourcesOf(Plain().Code("return 0;").Set("TrainEmpireGlobalAlias", "false").Build()));

    [Fact]
    public Task Name_metadata() => VerifyChanges(new InMemoryProject().With("relay.trains", Relay, ("Name", "HandOff")));

    [Fact]
    public Task Maps() => VerifyChanges(Plain().Set("TrainEmpireEmitMaps", "true"));

    [Fact]
    public Task Maps_and_the_library() => VerifyChanges(
        new InMemoryProject { References = [InMemoryProject.Library] }.Set("TrainEmpireEmitMaps", "true").With("relay.trains", $"## A hand-off.\n[Noon]\n{Relay}"));

    [Fact]
    public Task Folders() => VerifyChanges(new InMemoryProject()
        .Set("TrainEmpireUseFolders", "true")
        .Set("ProjectDir", "/game/")
        .With("/game/world-1/level-10.trains", Example.Scoring(10))
        .With("/game/world-1/level-2.trains", Example.Scoring(2))
        .With("/game/world-2/bonus/level-2.trains", Example.Scoring(3) + Example.Scoring(4)));

    [Fact]
    public Task Without_proof()
    {
        var stopsShort = new ScenariosGenerator(new((scenario, limit, cancellation) =>
            new Solution(score: 11, bound: 15, Solver.Solve(scenario, limit, cancellation).Plan.ToValueList(), steps: 1)));
        return VerifyChanges(Plain().Set("TrainEmpireRequireProof", "false"), stopsShort);
    }

    private static InMemoryProject Plain() => new InMemoryProject().With("relay.trains", Relay);

    /// <summary>The version is left out, so that a release changes no snapshot.</summary>
    private static string[] SourcesOf(Built built) =>
    [
        .. built.Sources.Select(source =>
            $"// ---- {source.HintName}\n\n{Regex.Replace($"{source.SourceText}", @"""\d+(\.\d+){3}""", "\"VERSION\"")}\n"),
    ];

    private static Task VerifyChanges(InMemoryProject project, ScenariosGenerator generator = null, [CallerMemberName] string name = "")
    {
        var built = project.Build(generator);
        Assert.DoesNotContain(built.Diagnostics, found => found.Id.StartsWith("CS", StringComparison.Ordinal));
        return VerifyText(string.Concat(SourcesOf(built).Except(PlainSources)), name);
    }

    private static async Task VerifyText(string text, [CallerMemberName] string name = "") =>
        await Verify(text.TrimEnd() + "\n", extension: "cs")
            .UseDirectory(Repository.PathOf("tests/TrainEmpire.Tests/Generators/Snapshots"))
            .UseFileName(name)
            .DisableDiff();
}
