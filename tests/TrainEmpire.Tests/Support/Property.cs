using System.Globalization;
using CsCheck;

namespace TrainEmpire.Tests.Support;

internal static class Property
{
    /// <summary>Set PROPERTY_FACTOR to try that many times more cases.</summary>
    private static readonly int Factor =
        int.Parse(Environment.GetEnvironmentVariable("PROPERTY_FACTOR") ?? "1", CultureInfo.InvariantCulture);

    extension(RandomScenarios kind)
    {
        public Gen<Scenario> Cases => Gen.Int.Uniform.Select(kind.Draw);

        public Gen<Game> Games => Gen.Int.Uniform.Select(seed => Game.Draw(kind.Draw(seed), ~seed));
    }

    /// <summary>Checks the same cases on every run. CsCheck's own seed fixes only the first.</summary>
    public static void Holds<T>(this Gen<T> cases, int count, Action<T> assert, Func<T, string> print = null)
    {
        var random = new PCG(1, 2026);
        for (int i = 0; i < count * Factor; i++)
        {
            string seed = random.ToString();
            var value = cases.Generate(random, null, out _);
            if (Record.Exception(() => assert(value)) is not null)
            {
                // Starting from the failure, CsCheck looks for a smaller one and throws.
                cases.Sample(assert, seed: seed, print: print, threads: 1);
                assert(value);
            }
        }
    }
}
