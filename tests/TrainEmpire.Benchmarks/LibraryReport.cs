using System.Diagnostics;

namespace TrainEmpire.Benchmarks;

/// <summary>What a game pays for a move and for a hint, on one warm thread.</summary>
internal static class LibraryReport
{
    private const int Replays = 20_000;

    public static void Print()
    {
        SetReport.WarmUp();
        var railway = Corpus.Scenarios("rail-32")[0];
        Move[] plan = [.. Solver.Solve(railway, searchLimit: 5_000_000).Plan];
        double[] times = [.. Enumerable.Range(0, 9).Select(_ => NanosecondsPerMove(railway, plan)).Order()];
        Console.WriteLine($"Play on 32 stations and 8 routes: {times[times.Length / 2]:0} ns");

        var random = new Random(1);
        var scenarios = Corpus.Scenarios("limit");
        double[] starts = [.. scenarios.Select(scenario => Milliseconds(scenario.Start))];
        double[] hints = [.. scenarios.Select(scenario => Milliseconds(AfterRandomMoves(scenario.Start, random))).Order()];
        Console.WriteLine(
            $"A hint on limit: mean {hints.Average():0.000} ms, against {starts.Average():0.000} ms from the start; "
            + $"99 in 100 within {hints[hints.Length * 99 / 100]:0.0} ms, the slowest {hints[^1]:0.0} ms");
    }

    private static double NanosecondsPerMove(Scenario scenario, Move[] plan)
    {
        var clock = Stopwatch.StartNew();
        for (int replay = 0; replay < Replays; replay++)
        {
            var position = scenario.Start;
            foreach (var move in plan)
            {
                position = position.Play(move);
            }
        }

        return clock.Elapsed.TotalNanoseconds / Replays / plan.Length;
    }

    private static Position AfterRandomMoves(Position position, Random random)
    {
        for (int left = random.Next(1, 7); left > 0 && position.LegalMoves.Count > 0; left--)
        {
            position = position.Play(position.LegalMoves[random.Next(position.LegalMoves.Count)]);
        }

        return position;
    }

    private static double Milliseconds(Position position)
    {
        long began = Stopwatch.GetTimestamp();
        Solver.Solve(position);
        return Stopwatch.GetElapsedTime(began).TotalMilliseconds;
    }
}
