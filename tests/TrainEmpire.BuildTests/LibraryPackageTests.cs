using System.Xml.Linq;

namespace TrainEmpire.BuildTests;

[Collection(nameof(Release))]
public class LibraryPackageTests(Release release)
{
    [Theory]
    [InlineData("netstandard2.0")]
    [InlineData("net10.0")]
    public void Each_framework_gets_the_library_with_its_docs(string framework)
    {
        using var package = release.Open("TrainEmpire");

        Assert.Equal(
            ["TrainEmpire.dll", "TrainEmpire.xml"],
            package.Entries.Where(entry => entry.FullName.StartsWith($"lib/{framework}/", StringComparison.Ordinal)).Select(entry => entry.Name).Order());
        Assert.Contains("M:TrainEmpire.Position.Play(TrainEmpire.Move)", release.Read("TrainEmpire", $"lib/{framework}/TrainEmpire.xml"));
    }

    [Fact]
    public void The_only_dependency_is_what_NET_Standard_lacks() => Assert.Equal(
        [".NETStandard2.0: System.Memory"],
        XDocument.Parse(release.Manifest("TrainEmpire")).Descendants().Where(element => element.Name.LocalName == "dependency")
            .Select(dependency => $"{dependency.Parent.Attribute("targetFramework").Value}: {dependency.Attribute("id").Value}"));

    [Fact]
    public void A_trimmed_game_plays_through_rules_that_are_built_for_NET_Standard()
    {
        // As a root, all of the library is checked for trim warnings, and not only what the game calls.
        using var game = new UserProject(
            release,
            "<PublishTrimmed>true</PublishTrimmed><TrimmerSingleWarn>false</TrimmerSingleWarn><TreatWarningsAsErrors>true</TreatWarningsAsErrors>",
            """<ProjectReference Include="../rules/rules.csproj" /><TrimmerRootAssembly Include="TrainEmpire" />""");
        game.Write("../rules/rules.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>netstandard2.0</TargetFramework></PropertyGroup>
              <ItemGroup><PackageReference Include="TrainEmpire" Version="{release.Version}" /></ItemGroup>
            </Project>
            """);
        game.Write("../rules/Rules.cs", """
            using TrainEmpire;

            public static class Rules
            {
                public static int WithinReach(string text) => Solver.Solve(Scenario.Parse(text).Start.Play(new Move(1, "Ä", "B", "Ä"))).Score;
            }
            """);
        game.Write("Program.cs", "System.Console.Write(Rules.WithinReach(System.IO.File.ReadAllText(args[0])));");

        // A letter outside ASCII makes the reader load its embedded table.
        game.Write("level.txt", Example.Text.Replace("A", "Ä"));

        game.Dotnet("publish", "-o", "out").Succeeded();

        Assert.Equal(new Command(0, "20"), Command.Run(game.PathOf("out/my-app"), game.PathOf(""), "", "level.txt"));
    }
}
