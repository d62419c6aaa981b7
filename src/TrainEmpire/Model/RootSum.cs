using System.Numerics;

namespace TrainEmpire.Model;

/// <summary>Compares sums of square roots exactly.</summary>
internal static class RootSum
{
    private const long StepsPerRoot = 300;

    /// <summary>The sign of Σ√left − Σ√right.</summary>
    public static int Compare(IEnumerable<long> left, IEnumerable<long> right, Action<long>? countSteps)
    {
        var terms = new List<Term>();
        foreach (var (square, sign) in left.Select(square => (square, 1)).Concat(right.Select(square => (square, -1))))
        {
            countSteps?.Invoke(StepsPerRoot * (1 + terms.Count));
            Add(terms, square, sign);
        }

        // No two roots that are left have a rational ratio. Such roots are linearly independent, so their sum
        // is zero only if nothing is left, and otherwise enough digits will show its sign.
        terms.RemoveAll(term => term.Numerator.IsZero);
        for (int places = 64; terms.Count > 0; places *= 2)
        {
            countSteps?.Invoke(StepsPerRoot * places / 16 * terms.Count);
            var sum = terms.Aggregate(BigInteger.Zero, (total, term) => total + term.Approximate(places));
            if (BigInteger.Abs(sum) > terms.Count)
            {
                return sum.Sign;
            }
        }

        return 0;
    }

    private static void Add(List<Term> terms, long square, int sign)
    {
        if (square == 0)
        {
            return;
        }

        for (int i = 0; i < terms.Count; i++)
        {
            // √b is √(ab) / √a, so it joins the term of √a when ab is a perfect square.
            var product = (BigInteger)terms[i].Square * square;
            var root = FloorRoot(product);
            if (root * root == product)
            {
                terms[i] = terms[i] with { Numerator = terms[i].Numerator + (sign * root) };
                return;
            }
        }

        terms.Add(new Term(sign * square, square));
    }

    /// <summary>Newton's method, from above.</summary>
    private static BigInteger FloorRoot(BigInteger square)
    {
        var root = BigInteger.One << (4 * square.ToByteArray().Length);
        while (root * root > square)
        {
            root = (root + (square / root)) >> 1;
        }

        return root;
    }

    /// <summary>The number Numerator / √Square.</summary>
    private readonly record struct Term(BigInteger Numerator, long Square)
    {
        /// <summary>The term times 2^places, off by less than 1.</summary>
        public BigInteger Approximate(int places) => Numerator.Sign * FloorRoot(((Numerator * Numerator) << (2 * places)) / Square);
    }
}
