namespace TrainEmpire.Tests.Support;

internal static class Example
{
    /// <summary>The README's scenario, which scores 20.</summary>
    public const string Text = """
        5,2,3
        A 0,0 E 5
        B 0,1 C 10
        C 0,2 B 5
        D 1,1 C 10
        E 1,2 B 2
        A A-B B-E
        D B-D B-C

        """;

    /// <summary>Rounds lengths down to eighths, so that small scenarios have the near ties that otherwise only huge ones have.</summary>
    public const long CoarseRounding = 1L << 27;

    /// <summary>A scenario with no warning, and the given score.</summary>
    public static string Scoring(int score) => $"2,1,1\nA 0,0 B {score}\nB 0,1 A 0\nA A-B\n";

    /// <summary>A scenario past the contest's limits that takes many millions of steps to prove.</summary>
    public static string Large =>
        string.Join('\n', File.ReadLines(Repository.Corpus("large-16.trains")).Skip(1 + (6 * 21)).Take(21)) + "\n";
}
