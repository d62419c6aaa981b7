using TrainEmpire.Core.Model;

namespace TrainEmpire.Core.Solving;

internal static class Tune
{
    public static int Get(string n, int d) => int.TryParse(Environment.GetEnvironmentVariable(n), out int v) ? v : d;
    public static readonly int Lanes = Get("LANES", 64), Box = Get("BOX", 128), FirstLp = Get("FIRSTLP", 4), NextLp = Get("NEXTLP", 8), NodeCost = 50, Mix = Get("MIX", 0), Ord = Get("ORD", 0), Log = Get("LOG", 0), Effort = Get("EFFORT", 20), H = Get("H", 8), W = Get("W", 4), T = Get("T", 40), K = Get("K", 4), A = Get("A", 0), B = Get("B", 0), C = Get("C", 0), D = Get("D", 0);
    public static long Nodes, Lps, LpSteps, Pivots, Rounds, Found, Refuted, Wasted, Heur, Sets;
    public static int Order(int train, int slack, bool home) => (slack >> 6) + (home ? 1 << Ord : 0) - (train << 26);
}

internal static class Solver
{
    public static (int Best, bool Proven, long Steps) Solve(Scenario scenario, long limit, CancellationToken cancellation)
    {
        var steps = new StepCounter(limit, cancellation);
        var network = new Network(scenario, false);
        var all = Enumerable.Range(0, network.Size);
        int home = all.Where(w => network.Destination[w] == w).Sum(w => network.Value[w]);
        if (network.Trains == 0) return (home, true, 0);
        int[] order = [.. all.Where(w => network.Destination[w] != w && network.Value[w] > 0).OrderByDescending(w => network.Value[w])];
        var cuts = new List<(long Budget, int[] Cost)>();
        int shift = Tariff.ShiftFor(network);
        var prices = new PriceBound(network, steps, t => cuts.Add((Enumerable.Range(0, network.Trains).Sum(r => t.Rate[r] * (network.Fuel >> shift) + t.Height[r * network.Size + network.Tracks[r].Start]), [.. all.Select(w => t.Fare(w, network.Destination[w]))])));
        var search = new PlanSearch(network, prices, 64 << 20, steps);
        var cores = new List<BitSet>();
        int best = 0;
        bool open = true, first = true; long lastRound = 0; Haul[] plan = []; Annealer? guesser = null;
        long effort = Tune.Effort * 30L * network.Size * network.Size * network.Size;
        for (; open && !steps.IsSpent; effort *= 4)
        {
            open = false;
            if (!first && Tune.H > 0)
            {
                guesser ??= new Annealer(network, steps);
                long began = steps.Taken;
                plan = guesser.Improve(plan, BitSet.Of(order), Fits, lastRound * Tune.H / 8);
                int v = network.ValueOf(BitSet.Of(plan.Select(h => (int)h.Wagon)));
                if (Tune.Log > 0) Console.WriteLine($"  heuristic {best} -> {v} {(steps.Taken - began) / 1000}k");
                best = v;
                Tune.Heur += steps.Taken - began;
            }
            first = false;
            lastRound = steps.Taken;
            Visit(0, default, 0);
            lastRound = steps.Taken - lastRound;
        }
        return (home + best, !open && !steps.IsSpent, steps.Taken);

        bool Fits(BitSet set)
        {
            steps.Take(cuts.Count * 8 + cores.Count);
            foreach (var (budget, cost) in cuts)
            {
                long sum = 0;
                foreach (int w in set) sum += cost[w];
                if (sum > budget) return false;
            }
            foreach (var core in cores) if (set.Contains(core)) return false;
            return true;
        }

        void Visit(int from, BitSet set, int value)
        {
            for (int i = from; i < order.Length && !steps.IsSpent; i++)
            {
                long rest = value;
                for (int j = i; j < order.Length; j++) rest += network.Value[order[j]];
                if (rest <= best) return;
                var next = set.With(order[i]);
                if (!Fits(next)) continue;
                int v = value + network.Value[order[i]];
                if (v > best)
                {
                    long began = steps.Taken;
                    var verdict = search.Run(next, effort);
                    Tune.Sets++;
                    began = steps.Taken - began;
                    if (Tune.Log > 0) Console.WriteLine($"  {next.Bits:x} {v} {verdict} {began / 1000}k");
                    if (verdict == Verdict.Possible) { best = v; plan = search.Plan; Tune.Found += began; }
                    else if (verdict == Verdict.Impossible) { cores.Add(next); Tune.Refuted += began; continue; }
                    else { open = true; Tune.Wasted += began; continue; }
                }
                Visit(i + 1, next, v);
            }
        }
    }
}
