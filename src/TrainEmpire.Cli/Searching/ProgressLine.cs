using System.Diagnostics;

namespace TrainEmpire.Cli.Searching;

/// <summary>
/// One line that shows how far the work is, and which search has run the longest. It appears only when the work takes a while,
/// and is wiped at the end.
/// </summary>
internal sealed class ProgressLine : IDisposable
{
    /// <summary>A line that wraps could not be painted over, so only the end of a long name is shown.</summary>
    private const int LongestName = 30;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly ManualResetEventSlim _finished = new();
    private readonly Lock _gate = new();
    private readonly List<string> _running = [];
    private readonly TextWriter _screen;
    private readonly Thread? _painter;
    private int _solved;
    private int _paintedColumns;

    /// <param name="isShown">If false, only the lines given to <see cref="Print"/> are written.</param>
    public ProgressLine(int total, TextWriter screen, bool isShown)
    {
        _screen = screen;

        // The painter has a thread of its own, because the searches keep the pool busy.
        _painter = isShown ? new Thread(() => Paint(total)) { IsBackground = true } : null;
        _painter?.Start();
    }

    public void Begin(string name)
    {
        lock (_gate)
        {
            _running.Add(name);
        }
    }

    public void End(string name)
    {
        lock (_gate)
        {
            _running.Remove(name);
            _solved++;
        }
    }

    /// <summary>Writes a line that stays, above the progress.</summary>
    public void Print(string line)
    {
        lock (_gate)
        {
            _screen.WriteLine(Wipe() + line);
        }
    }

    public void Dispose()
    {
        _finished.Set();
        _painter?.Join();
        _finished.Dispose();
    }

    private void Paint(int total)
    {
        for (int pause = 1000; !_finished.Wait(pause); pause = 200)
        {
            lock (_gate)
            {
                string line = $"Solved {_solved} of {total} in {(int)_clock.Elapsed.TotalSeconds} s";
                string name = _running is [var oldest, ..] ? $"; at {(oldest.Length > LongestName ? $"...{oldest[^LongestName..]}" : oldest)}" : "";
                _screen.Write(Wipe() + line + name);
                _paintedColumns = line.Length + name.Sum(letter => char.IsAscii(letter) ? 1 : 2);
            }
        }

        lock (_gate)
        {
            _screen.Write(Wipe());
        }
    }

    /// <summary>The text that wipes the line, and the ^C that the terminal may have echoed behind it.</summary>
    private string Wipe()
    {
        string wipe = _paintedColumns > 0 ? $"\r{new string(' ', _paintedColumns + 2)}\r" : "";
        _paintedColumns = 0;
        return wipe;
    }
}
