using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using TrainEmpire.Cli.Searching;

namespace TrainEmpire.Cli.Printing;

/// <summary>What <c>solve --json</c> prints. It goes out one scenario at a time, so that a large report is never held in memory.</summary>
internal static class JsonReport
{
    public static void Write(Answer[] answers, TextWriter output)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(
            buffer, new JsonWriterOptions { Indented = true, Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) });
        json.WriteStartArray();
        foreach (var answer in answers)
        {
            Write(answer, json);
            PassOn();
        }

        json.WriteEndArray();
        PassOn();
        output.WriteLine();

        void PassOn()
        {
            json.Flush();
            output.Write(Encoding.UTF8.GetString(buffer.WrittenSpan));
            buffer.ResetWrittenCount();
        }
    }

    private static void Write(Answer answer, Utf8JsonWriter json)
    {
        var (puzzle, solution, _) = answer;
        json.WriteStartObject();
        json.WriteString("file", puzzle.File.Path);
        json.WriteString("name", puzzle.Name);
        if (puzzle.Entry.Description.Length > 0)
        {
            json.WriteString("description", puzzle.Entry.Description);
        }

        if (solution.IsProven)
        {
            json.WriteNumber("score", solution.Score);
        }
        else
        {
            json.WriteNull("score");
            json.WriteNumber("best", solution.Score);
            json.WriteNumber("bound", solution.Bound);
        }

        json.WriteStartArray("plan");
        foreach (var move in solution.Plan)
        {
            json.WriteStartObject();
            json.WriteNumber("train", move.Train);
            json.WriteString("from", move.From);
            json.WriteString("to", move.To);
            json.WriteString("wagon", move.Wagon);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
