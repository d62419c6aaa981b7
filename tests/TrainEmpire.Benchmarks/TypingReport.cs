using System.Diagnostics;

namespace TrainEmpire.Benchmarks;

/// <summary>
/// Times the language server from a keystroke to its diagnostics. A station's line and a route's are typed anew in the
/// middle of a file, from the moment that it is open: most keystrokes leave an error, and the first meet a busy, cold server.
/// </summary>
internal static class TypingReport
{
    public static void Print(string tool)
    {
        Console.WriteLine("| Scenarios | Start and open | Keystrokes | Median | 9 in 10 | Slowest |\n|---|---|---|---|---|---|");
        foreach (int count in new[] { 100, 10_000 })
        {
            string[] lines = FileOf(count).Split('\n');
            var clock = Stopwatch.StartNew();
            using var editor = new Editor([tool]);
            editor.Initialize();
            editor.Open(string.Join('\n', lines));
            long opened = clock.ElapsedMilliseconds;

            int header = lines.Length / count * (count / 2);
            double[] times = [.. new[] { header + 3, header + 9 }.SelectMany(line => Retype(editor, line, lines[line])).Order()];
            var (median, most, slowest) = (times[times.Length / 2], times[times.Length * 9 / 10], times[^1]);
            Console.WriteLine($"| {count:N0} | {opened} ms | {times.Length} | {median:F0} ms | {most:F0} ms | {slowest:F0} ms |");
        }
    }

    /// <summary>Copies of the set 'limit', with the values of each raised by one more so that none repeats.</summary>
    private static string FileOf(int count)
    {
        var limit = Corpus.Scenarios("limit");
        return string.Concat(Enumerable.Range(0, count).Select(index => limit[index % limit.Length].WithValues(value => value + (index / limit.Length)).ToString()));
    }

    private static IEnumerable<double> Retype(Editor editor, int line, string text)
    {
        for (int typed = -1; typed < text.Length; typed++)
        {
            long start = Stopwatch.GetTimestamp();
            editor.Type(typed < 0 ? "" : text[typed..(typed + 1)], Editor.Range(line, Math.Max(typed, 0), line, text.Length));
            editor.Diagnostics();
            yield return Stopwatch.GetElapsedTime(start).TotalMilliseconds;

            // A quick typist.
            Thread.Sleep(100);
        }
    }
}
