using Microsoft.CodeAnalysis.CSharp;
using TrainEmpire.Core.Plans;
using TrainEmpire.Generators.Solving;

namespace TrainEmpire.Generators.Emit;

/// <summary>
/// Writes the scores and plans of one file. Its moves are one array of numbers, which the compiler stores as plain
/// data: as calls they would be slow to compile by the hundred thousand, and as strings they would overflow the string heap.
/// </summary>
internal sealed class FileSource(SolvedFile file, string name, TargetClass target, CancellationToken cancellation)
{
    private readonly Playback[] _playbacks = [.. file.Scenarios.Select(solved => new Playback(solved.Scenario, solved.Solution.Plan))];

    /// <summary>The name of the private class that holds a file's results.</summary>
    public static string StoreOf(string fileName) => "Of" + fileName;

    public string Write() => SourceWriter.PartOf(target, source =>
    {
        WriteMembers(source, "Score", "scores", WriteScore);
        WriteMembers(source, "Plan", "plans", WritePlan);
        if (target.Members.HasBounds)
        {
            WriteMembers(source, "Bound", "upper bounds", WriteBound);
        }

        source.Block("private static partial class Stored", () => source.Block($"internal static class {StoreOf(name)}", () =>
        {
            source.Lines("// train_from_to_wagon, fuel left, points. Stations count from 1; wagon 00 is an empty run.");
            source.Block("private static readonly double[] Moves =", () => WriteMoves(source), "};");
            source.Lines("");
            source.Block("internal static readonly Result[] Results =", () => WriteResults(source), "};");
        }));
    });

    private void WriteMembers(SourceWriter source, string className, string what, Action<SourceWriter, int, string> writeMember)
    {
        // The file's name already differs from Score and Plan. It must differ from Bound only there, and stay unique.
        string outer = className == "Bound" && name.TrimEnd('_') == className ? name + "_" : name;
        string? nested = file.Scenarios[0].Name is null
            ? null
            : $"/// <summary>The {what} of {ScoreDocs.Code(file.FileName)}.</summary>\npublic static class {outer}";
        source.Block($"public static partial class {className}", () => source.Block(nested, () =>
        {
            for (int i = 0; i < file.Scenarios.Count; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                source.Lines(i > 0 ? "" : null);
                string? inner = file.Scenarios[i].Name;
                writeMember(source, i, inner == outer ? inner + "_" : inner ?? outer);
            }
        }));
        source.Lines("");
    }

    private void WriteScore(SourceWriter source, int index, string member)
    {
        var solved = file.Scenarios[index];
        ScoreDocs.Write(source, file.FileName, solved, _playbacks[index]);
        source.Line($"public const int {member} = {solved.Solution.Best};");
    }

    private void WritePlan(SourceWriter source, int index, string member)
    {
        var solved = file.Scenarios[index];
        source.Line($"/// <summary>Moves that score {solved.Solution.Best} in {ScoreDocs.Code(file.FileName)}, line {solved.Line}.</summary>");
        string type = $"global::System.Collections.Generic.IReadOnlyList<{target.FullName}.Move>";
        source.Line($"public static {type} {member} => {target.FullName}.Stored.{StoreOf(name)}.Results[{index}].Plan;");
    }

    private void WriteBound(SourceWriter source, int index, string member)
    {
        var solved = file.Scenarios[index];
        source.Line($"/// <summary>No plan scores more than {solved.Solution.Bound} in {ScoreDocs.Code(file.FileName)}, line {solved.Line}.</summary>");
        source.Line($"public const int {member} = {solved.Solution.Bound};");
    }

    private void WriteMoves(SourceWriter source)
    {
        foreach (var (move, fuelLeft, points, _, _) in _playbacks.SelectMany(playback => playback.Moves))
        {
            source.Line($"{move.Train + 1}_{move.From + 1:00}_{move.To + 1:00}_{move.Wagon + 1 ?? 0:00}, {fuelLeft:0.######}, {points},");
        }
    }

    private void WriteResults(SourceWriter source)
    {
        int first = 0;
        foreach (var solved in file.Scenarios)
        {
            var named = new HashSet<int>(solved.Solution.Plan.SelectMany(move => new[] { move.From, move.To }));
            string stations = string.Join(" ", solved.Scenario.Stations.Select((station, i) => named.Contains(i) ? station.Name : ""));
            string literal = SymbolDisplay.FormatLiteral(stations, quote: true);
            source.Line($"new Result(\"{solved.FullName}\", {solved.Solution.Best}, {literal}, Moves, {first}, {solved.Solution.Plan.Count}),");
            first += solved.Solution.Plan.Count;
        }
    }
}
