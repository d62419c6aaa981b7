namespace TrainEmpire.Core.Solving;

internal static class Tune
{
    public static int Get(string n, int d) => int.TryParse(Environment.GetEnvironmentVariable("TT_" + n), out int v) ? v : d;
    public static readonly int Lanes = Get("LANES", 32), Box = Get("BOX", 1000), FirstLp = Get("FIRSTLP", 4), NextLp = Get("NEXTLP", 32), Ord = Get("ORD", 20), Effort = Get("EFFORT", 20), H = Get("H", 4), W = Get("W", 4), T = Get("T", 40), K = Get("K", 4), A = Get("A", 4), B = Get("B", 0), C = Get("C", 1000), Buckets = Get("BUCKETS", 9), D = Get("D", 0);
    public static int Order(int train, int slack, bool home) => (slack >> 6) + (home ? 1 << Ord : 0) - (train << 26);
}
