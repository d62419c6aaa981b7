namespace TrainEmpire.Tests.Generators;

/// <summary><c>TrainEmpireUseFolders</c>, in a project whose folder is <c>/game</c>.</summary>
public class FolderTests
{
    [Theory]
    [InlineData("/game/world-1/level-2.trains", null, "World1.Level2")]
    [InlineData("/game/level.trains", null, "Level")]
    [InlineData("/game/a/v1.2/3rd/level.trains", null, "A.V12._3rd.Level")]
    [InlineData("/game/a/../b/./level.trains", null, "B.Level")]
    [InlineData("/game/world/world.trains", null, "World.World_")]
    [InlineData("/game/world/world/world.trains", null, "World.World_.World")]
    [InlineData("/game/score/equals/plan.trains", null, "Score_.Equals_.Plan")]
    [InlineData("/game-2/world/outside.trains", null, "Outside")]
    [InlineData("/game/../world/outside.trains", null, "Outside")]
    [InlineData("/shared/level.trains", @"extra\world-3\level.trains", "Extra.World3.Level")]
    [InlineData("/game/drafts/level.trains", "other.trains", "Level")]
    [InlineData("/shared/level.trains", "../up/level.trains", "Up.Level")]
    public void Each_folder_below_the_projects_or_in_the_link_is_a_class(string path, string link, string name) => Assert.Equal(
        (20, 5, name),
        Project().With(path, Example.Text, ("Link", link)).Evaluate($"(Score.{name}, Plan.{name}.Count, All[0].Name)"));

    [Fact]
    public void Windows_paths_give_the_same_code() => Assert.Equal(
        Project("/game/world-1/level.trains").Build().Sources.Select(source => source.SourceText.ToString()),
        Project(@"c:\Game\world-1\level.trains").Set("ProjectDir", @"C:\Game\").Build().Sources.Select(source => source.SourceText.ToString()));

    [Fact]
    public void The_Name_metadata_renames_the_file_within_its_folder() => Assert.Equal(
        "World.Intro.Case2",
        Project().With("/game/world/level.trains", Example.Text + Example.Text, ("Name", "Intro")).Evaluate("All[1].Name"));

    [Fact]
    public void All_goes_by_path_with_numbers_in_their_order()
    {
        string[] paths =
        [
            "intro", "Intro-2", "world/z", "world-2/level", "world-2/level-2", "world-2/Level-03", "world-2/level-10",
            "world-2/level-99999999999999999999", "world-2/level-b", "world-10/level-1", "zoo",
        ];
        var project = paths.Index().Reverse().Aggregate(Project(), (files, path) => files.With($"/game/{path.Item}.trains", Example.Scoring(path.Index)));

        Assert.Equal(Enumerable.Range(0, paths.Length).ToArray(), project.Evaluate("All.Select(result => result.Score).ToArray()"));
    }

    [Fact]
    public void Without_the_setting_folders_and_the_order_of_numbers_mean_nothing() => Assert.Equal(
        "Level10 Level2",
        Project("/game/a/level-2.trains", "/game/b/level-10.trains").Set("TrainEmpireUseFolders", "")
            .Evaluate("""string.Join(" ", All.Select(result => result.Name))"""));

    [Theory]
    [InlineData("/game/world-2/level.trains", true)]
    [InlineData("/game/world-1/Level.trains", false)]
    public void The_error_for_one_name_points_to_the_setting_where_it_would_help(string other, bool helps)
    {
        string log = Project("/game/world-1/level.trains", other).Set("TrainEmpireUseFolders", "").Build().Log;

        Assert.Contains("error TRAIN015", log);
        Assert.Equal(helps, log.Contains("set the property TrainEmpireUseFolders to true"));
    }

    [Theory]
    [InlineData("w/a-b", "w/a_b", "'/game/w/a_b.trains' and '/game/w/a-b.trains' both get the C# name 'W.AB'; give one another")]
    [InlineData("w/bonus", "w/bonus/x/one", "the folder 'w/bonus' and '/game/w/bonus.trains' both get the C# name 'W.Bonus'; rename one, or give the file")]
    [InlineData("Bonus/one", "bonus", "'/game/bonus.trains' and the folder 'Bonus' both get the C# name 'Bonus'")]
    [InlineData("w/a-1/one", "w/a_1/two", "the folder 'w/a_1' and the folder 'w/a-1' both get the C# name 'W.A1'; rename one")]
    public async Task A_clash_at_any_depth_is_one_error_that_names_both(string first, string second, string message)
    {
        var project = Project($"/game/{second}.trains", $"/game/{first}.trains");

        var error = Assert.Single(project.Build().Diagnostics);

        Assert.StartsWith($"/game/{second}.trains(1,1): error TRAIN015: {message}", error.ToString());
        Assert.Contains(error, await project.AnalyzeAsync());
    }

    [Fact]
    public void A_linked_file_joins_a_folder_of_the_project() => Assert.Equal(
        40,
        Project("/game/world/own.trains").With("/shared/linked.trains", Example.Text, ("Link", "World/linked.trains"))
            .Evaluate("Score.World.Own + Score.World.Linked"));

    [Fact]
    public void Awkward_names_nest_in_every_catalog_without_a_warning()
    {
        string[] names = ["score", "plan", "bound", "map", "move", "stored", "scenario", "scenarios", "to-string"];
        var project = Project().Set("TrainEmpireEmitMaps", "true").Set("TrainEmpireRequireProof", "false");
        foreach (var (outer, inner) in names.SelectMany(_ => names, (outer, inner) => (outer, inner)))
        {
            project.With($"/game/{outer}/{inner}/{outer}.trains", $"[{inner.Replace('-', '_')}]\n{Example.Scoring(1)}");
        }

        Assert.Equal((81, 1), project.Evaluate("(All.Sum(result => result.Plan.Count * result.Map.Fuel), Map.Map_.Map__.Map.Map_.Fuel)"));
    }

    [Theory]
    [InlineData("Score.World1.Level")]
    [InlineData("Plan.World1.Level.RushHour.Count")]
    public void A_use_of_an_unreadable_file_shows_its_path_and_its_error(string use) => Assert.Matches(
        @"error CS0619: .* is obsolete: 'world-1/level.trains\(1,1\): the file is binary",
        Assert.Single(
            Project("/game/world-2/level.trains").With("/game/world-1/level.trains", "PK\0\0\0")
                .Code($"using static App.Scenarios; class Probe {{ public int Value => {use} + Score.World2.Level; }}")
                .Build().Diagnostics,
            found => found.Id.StartsWith("CS", StringComparison.Ordinal)).ToString());

    private static InMemoryProject Project(params string[] paths) => paths.Aggregate(
        new InMemoryProject().Set("TrainEmpireUseFolders", "true").Set("ProjectDir", "/game/"),
        (project, path) => project.With(path, Example.Text));
}
