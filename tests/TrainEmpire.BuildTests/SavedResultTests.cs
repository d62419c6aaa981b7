namespace TrainEmpire.BuildTests;

[Collection(nameof(Release))]
public class SavedResultTests(Release release)
{
    private const string Locked = "-p:TrainEmpireLockedMode=true";

    [Fact]
    public void The_package_finds_the_lock_file_and_each_build_follows_it()
    {
        using var project = new UserProject(release, "<TrainEmpireRequireProof>false</TrainEmpireRequireProof><TrainEmpireSearchLimit>1</TrainEmpireSearchLimit><NoWarn>TRAIN120</NoWarn>");
        project.Write("Program.cs", "System.Console.Write($\"{Scenarios.Score.Sample} {Scenarios.Score.Hard} {Scenarios.Score.Names.Señal}\");");
        Release.Copy(Repository.Corpus("lock-version-1"), project.PathOf(""));
        string path = project.PathOf("trains.lock.json"), saved = File.ReadAllText(path);

        // One step finds no plan that is worth 293.
        Assert.Equal("20 293 12", project.BuildAndRun(Locked).Trim());
        Assert.Equal(saved, File.ReadAllText(path));

        File.Delete(path);
        Assert.Contains("error TRAIN020: 'Sample' has no saved result: trains.lock.json is missing", project.Build(Locked).Output);

        // The generator and the analyzer both report the warning, and the compiler prints it once.
        File.WriteAllText(path, saved.Replace("\"score\": 20,", "\"score\": 25,"));
        var build = project.Build();
        Assert.Equal(0, build.Status);
        Assert.Matches(@"\A.*sample\.trains\(1,1\): warning TRAIN122: .*its score is 25, but its plan earns 20.*\z", build.Output.Trim());
        Assert.Equal("20 293 12", project.Dotnet("bin/Debug/net10.0/my-app.dll").Succeeded().Trim());
    }
}
