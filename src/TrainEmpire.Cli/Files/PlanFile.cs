using System.Text.Json;
using TrainEmpire.Cli.Host;
using TrainEmpire.Diagnostics;

namespace TrainEmpire.Cli.Files;

/// <summary>Moves that someone wants checked.</summary>
/// <param name="File">The path that <c>solve --json</c> printed with the plan; null for a bare list of moves.</param>
/// <param name="Name">The name that it printed, such as <c>Contest.Case2</c>; null for a bare list of moves.</param>
internal sealed record SubmittedPlan(string? File, string? Name, Move[] Moves);

/// <summary>Reads plans in JSON: a list of moves, what <c>solve --json</c> prints, or one object of that.</summary>
internal static class PlanFile
{
    private const int MostBytes = 64 << 20;

    private const string MoveExample = """{"train": 1, "from": "A", "to": "B", "wagon": "A"}""";

    /// <exception cref="CommandException">The file cannot be read, or holds no plans. The message says where and why.</exception>
    public static SubmittedPlan[] Read(string path, Terminal terminal)
    {
        using var json = new JsonText(InputFile.ShownPath(path), BytesOf(path, terminal));
        return json.Root switch
        {
            { ValueKind: JsonValueKind.Object } result when json.Member(result, "plan") is not null => [ResultIn(json, result)],
            { ValueKind: JsonValueKind.Array } list when list.EnumerateArray().Any(item => IsResult(json, item)) =>
                [.. list.EnumerateArray().Select(result => ResultIn(json, result))],
            var list => [new SubmittedPlan(File: null, Name: null, MovesIn(json, list))],
        };
    }

    private static byte[] BytesOf(string path, Terminal terminal)
    {
        try
        {
            using var file = path == InputFile.StandardInput ? null : File.OpenRead(path);
            return BoundedRead.AllOf(file ?? terminal.Input, MostBytes) ?? throw Unreadable($"it is larger than {MostBytes >> 20} MiB");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Unreadable(failure switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "the file does not exist",
                UnauthorizedAccessException => Directory.Exists(path) ? "it is a folder" : "permission denied",
                _ => failure.Message,
            });
        }

        CommandException Unreadable(string cause) => new(ExitStatus.BadInput, $"cannot read {InputFile.ShownPath(path)}: {cause}");
    }

    private static bool IsResult(JsonText json, JsonElement item) => item.ValueKind == JsonValueKind.Object && json.Member(item, "plan") is not null;

    private static SubmittedPlan ResultIn(JsonText json, JsonElement result) => IsResult(json, result)
        ? new SubmittedPlan(json.Text(result, "file"), json.Text(result, "name"), MovesIn(json, json.Member(result, "plan")!.Value))
        : throw json.Error(result, "expected an object with a \"plan\", like the others in this list");

    private static Move[] MovesIn(JsonText json, JsonElement list) => list.ValueKind == JsonValueKind.Array
        ? [.. list.EnumerateArray().Select(move => MoveIn(json, move))]
        : throw json.Error(list, $"expected a list of moves, such as [{MoveExample}]");

    private static Move MoveIn(JsonText json, JsonElement move)
    {
        if (move.ValueKind != JsonValueKind.Object)
        {
            throw json.Error(move, $"expected a move, such as {MoveExample}");
        }

        var train = json.Member(move, "train") ?? throw Missing("train");
        return new Move(
            train.ValueKind == JsonValueKind.Number && train.TryGetInt32(out int number)
                ? number
                : throw json.Error(train, $"\"train\" must be the number of a train, counted from 1, not {Wording.Shortened(train.GetRawText())}"),
            json.Text(move, "from") ?? throw Missing("from"),
            json.Text(move, "to") ?? throw Missing("to"),
            json.Text(move, "wagon"));

        CommandException Missing(string member) => json.Error(move, $"this move has no \"{member}\"");
    }
}
