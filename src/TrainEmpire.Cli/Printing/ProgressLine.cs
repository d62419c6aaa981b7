using System.Diagnostics;

namespace TrainEmpire.Cli.Printing;

/// <summary>One line that shows how far the work is. It appears only when that takes a while, and is wiped at the end.</summary>
internal sealed class ProgressLine : IDisposable
{
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly ManualResetEventSlim _finished = new();
    private readonly Thread _painter;
    private int _solved;

    public ProgressLine(int total, TextWriter screen)
    {
        // A thread of its own, because the searches keep the pool busy.
        _painter = new Thread(() => Paint(total, screen)) { IsBackground = true };
        _painter.Start();
    }

    public void CountOne() => Interlocked.Increment(ref _solved);

    public void Dispose()
    {
        _finished.Set();
        _painter.Join();
        _finished.Dispose();
    }

    private void Paint(int total, TextWriter screen)
    {
        string line = "";
        for (int pause = 1000; !_finished.Wait(pause); pause = 200)
        {
            line = $"Solved {Volatile.Read(ref _solved)} of {total} in {(int)_clock.Elapsed.TotalSeconds} s";
            screen.Write($"\r{line}");
        }

        // The terminal may have echoed ^C behind the line.
        screen.Write(line.Length > 0 ? $"\r{new string(' ', line.Length + 2)}\r" : "");
    }
}
