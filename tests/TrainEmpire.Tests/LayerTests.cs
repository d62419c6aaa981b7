using System.Reflection;
using System.Text.RegularExpressions;
using TrainEmpire.Analysis;
using TrainEmpire.Cli;
using TrainEmpire.Generators;
using TrainEmpire.Ide.Features;
using TrainEmpire.LanguageServer;

namespace TrainEmpire.Tests;

/// <summary>Folders are layers. Each may use those before it in a row, and no other. "." is the project's own folder.</summary>
public class LayerTests
{
    private const string FrontEnd = "Diagnostics Syntax Semantics Repair Analysis Locking";

    private const string Common = "Model Plans Common.Determinism Common.Options Common.Geometry Common Common.Heuristics";

    private const string Search = "Search.States Search.Bounds Search";

    private const string Shortening = "Shortening";

    private const string BranchAndCut = "BranchAndCut.Linear BranchAndCut.Formulation BranchAndCut.Ordering BranchAndCut.Cuts BranchAndCut.Branching BranchAndCut";

    /// <summary>The public types at the root are the model, which every layer uses. These three are also the ways in.</summary>
    private static readonly string[] Facades = ["..Scenario ", "..Solution ", "..Solver "];

    [Fact]
    public void The_library_depends_one_way_and_neither_its_front_end_and_solver_nor_its_two_engines_know_each_other() => Assert.DoesNotContain(
        Breaches(typeof(Scenario).Assembly, $". Text {FrontEnd}", $". Model {FrontEnd}", Solver(Search), Solver(BranchAndCut), Solver(Shortening), "Model ."),
        breach => !Facades.Any(facade => breach.StartsWith(facade, StringComparison.Ordinal)));

    [Fact]
    public void The_generator_depends_one_way() =>
        Assert.Empty(Breaches(typeof(ScenariosGenerator).Assembly, "Diagnostics Inputs Solving Usage Emit ."));

    [Fact]
    public void The_ide_depends_one_way() =>
        Assert.Empty(Breaches(typeof(Hovers).Assembly, "Drawing Editing Solving Features View"));

    [Fact]
    public void The_server_depends_one_way() =>
        Assert.Empty(Breaches(typeof(Server).Assembly, "Protocol Transport .", "Protocol Documents Translation ."));

    [Fact]
    public void The_tool_depends_one_way() =>
        Assert.Empty(Breaches(typeof(Tool).Assembly, "Host Files Searching Printing Commands .", "Host Files Searching Locking Commands ."));

    [Fact]
    public void The_ide_knows_no_protocol_no_console_and_no_disk()
    {
        var used = TypesUsedBy(typeof(Hovers).Assembly);

        Assert.DoesNotContain(used, type => type.Namespace?.StartsWith("StreamJsonRpc", StringComparison.Ordinal) == true);
        Assert.Empty(used.Intersect([typeof(Console), typeof(File), typeof(FileStream), typeof(Directory)]));

        // The formatter takes only the table of characters' widths from Spectre.Console.
        Assert.Equal(["StringExtensions"], used.Where(type => type.Namespace == "Spectre.Console").Select(type => type.Name));
    }

    [Fact]
    public void The_server_knows_no_console_and_the_tool_no_protocol()
    {
        Assert.DoesNotContain(typeof(Console), TypesUsedBy(typeof(Server).Assembly));
        Assert.Equal(
            [nameof(ServerHost), nameof(ServerOptions)],
            TypesUsedBy(typeof(Tool).Assembly)
                .Where(type => type.Assembly == typeof(Server).Assembly || type.Namespace == "StreamJsonRpc").Select(type => type.Name).Order());
    }

    [Theory]
    [InlineData("Syntax Diagnostics", "Syntax.Token uses Diagnostics")]
    [InlineData("Solving Solving.Search", "Solving.Portfolio uses Solving.Search")]
    [InlineData("Syntax Model", "Syntax.Lexer uses Model")]
    public void A_reference_against_the_order_is_found(string row, string breach) =>
        Assert.Contains(breach, Breaches(typeof(TrainsReader).Assembly, row));

    private static HashSet<Type> TypesUsedBy(Assembly assembly) => [.. assembly.GetTypes().SelectMany(TypeReferences.Of)];

    private static string Solver(string engine) =>
        $". {Regex.Replace($"{Common} {engine}", @"\b(?<!\.)(?=Common|Search|BranchAndCut|Shortening)", "Solving.")} Solving Analysis";

    private static string[] Breaches(Assembly assembly, params string[] rows)
    {
        string root = assembly == typeof(Tool).Assembly ? typeof(Tool).Namespace : assembly.GetName().Name;
        Type[] types = [.. assembly.GetTypes().Where(type => type.Namespace?.StartsWith(root, StringComparison.Ordinal) == true)];
        var inCode =
            from type in types
            from used in TypeReferences.Of(type).Intersect(types)
            select (From: FolderOf(type.Namespace), Name: type.FullName.Split('+')[0].Split('.')[^1], To: FolderOf(used.Namespace));

        // Constants leave no trace in compiled code.
        var constants = (
            from type in types
            from field in type.GetFields(TypeReferences.All)
            where field.IsLiteral
            select (Name: $"{type.Name}.{field.Name}", Folder: FolderOf(type.Namespace))).ToLookup(found => found.Name, found => found.Folder);
        var inText =
            from path in Directory.GetFiles(Repository.PathOf($"src/{root}"), "*.cs", SearchOption.AllDirectories)
            let folder = Path.GetRelativePath(Repository.PathOf($"src/{root}"), Path.GetDirectoryName(path)).Replace('\\', '.').Replace('/', '.')
            where folder.Split('.')[0] is not ("bin" or "obj")
            let text = Regex.Replace(File.ReadAllText(path), "//.*", "")
            from used in Regex.Matches(text, @"(?=\b(\w+\.\w+))").Select(name => constants[name.Groups[1].Value])
                .Where(owners => owners.Count() == 1).Select(owners => owners.Single())
                .Concat(Regex.Matches(text, $@"(?m)^(?:using|namespace) ({root}[\w.]*);").Select(line => FolderOf(line.Groups[1].Value)))
            select (From: folder, Name: Path.GetFileNameWithoutExtension(path), To: used);

        return [.. inCode.Concat(inText).Where(use => !IsAllowed(use.From, use.To)).Select(use => $"{use.From}.{use.Name} uses {use.To}").Distinct()];

        string FolderOf(string space) => space == root ? "." : space[(root.Length + 1)..];

        bool IsAllowed(string from, string to) =>
            rows.Select(row => row.Split(' ')).Any(row => row.Contains(to) && Array.IndexOf(row, to) <= Array.IndexOf(row, from));
    }
}
