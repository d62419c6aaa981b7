using System.Numerics;

namespace TrainEmpire.Model;

/// <summary>A sum of square roots of integers, added and subtracted, whose sign can be told exactly.</summary>
/// <param name="countSteps">Is told of the work done.</param>
internal sealed class RootSum(Action<long>? countSteps)
{
    private const long StepsPerTerm = 10;
    private const long StepsPerDigit = 20;

    private readonly List<Term> _terms = [];

    /// <summary>The root of a perfect square, or −1 for any other number.</summary>
    public static long WholeRoot(long square) => (long)(Math.Sqrt(square) + 0.5) is var root && root * root == square ? root : -1;

    public void Clear() => _terms.Clear();

    /// <summary>Adds a multiple of a square root. Roots with a rational ratio, such as √2 and √8, become one term.</summary>
    public void Add(long multiple, long square)
    {
        countSteps?.Invoke(StepsPerTerm * (1 + _terms.Count));
        for (int i = 0; i < _terms.Count && square > 0; i++)
        {
            // The ratio of two roots is rational just when both squares are perfect once their common divisor is taken out.
            long common = GreatestCommonDivisor(_terms[i].Square, square);
            if (WholeRoot(_terms[i].Square / common) is >= 0 and long old && WholeRoot(square / common) is >= 0 and long added)
            {
                (_terms[i], square) = (new Term((_terms[i].Multiple * old) + (multiple * added), common), 0);
            }
        }

        if (square > 0)
        {
            _terms.Add(new Term(multiple, square));
        }
    }

    /// <summary>
    /// Roots with no rational ratio are linearly independent, so the sum is zero only if every term is.
    /// Otherwise enough digits show its sign, which is why the loop ends.
    /// </summary>
    public int Sign()
    {
        _terms.RemoveAll(static term => term.Multiple == 0);
        for (int places = 64; _terms.Count > 0; places *= 2)
        {
            countSteps?.Invoke(StepsPerDigit * places * _terms.Count);
            var sum = BigInteger.Zero;
            foreach (var term in _terms)
            {
                sum += term.Approximate(places);
            }

            if (BigInteger.Abs(sum) > _terms.Count)
            {
                return sum.Sign;
            }
        }

        return 0;
    }

    /// <summary>Euclid's algorithm.</summary>
    private static long GreatestCommonDivisor(long a, long b)
    {
        while (b != 0)
        {
            (a, b) = (b, a % b);
        }

        return a;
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

    /// <summary>The number Multiple × √Square.</summary>
    private readonly record struct Term(long Multiple, long Square)
    {
        /// <summary>The term times 2^places, off by less than 1.</summary>
        public BigInteger Approximate(int places) => Math.Sign(Multiple) * FloorRoot(((BigInteger)Multiple * Multiple * Square) << (2 * places));
    }
}
