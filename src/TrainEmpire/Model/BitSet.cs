namespace TrainEmpire.Model;

/// <summary>A set of wagons or of stations.</summary>
internal readonly record struct BitSet(uint Bits)
{
    public bool IsEmpty => Bits == 0;

    public int Count
    {
        get
        {
            int count = 0;
            for (uint rest = Bits; rest != 0; rest &= rest - 1)
            {
                count++;
            }

            return count;
        }
    }

    /// <summary>The lowest member, by de Bruijn multiplication: netstandard2.0 has no BitOperations.</summary>
    public int First => BitPositions[(int)(((Bits & (0 - Bits)) * 0x077CB531u) >> 27)];

    private static ReadOnlySpan<byte> BitPositions =>
        [0, 1, 28, 2, 29, 14, 24, 3, 30, 22, 20, 15, 25, 17, 4, 8, 31, 27, 13, 23, 21, 19, 16, 7, 26, 12, 18, 6, 11, 5, 10, 9];

    public static BitSet Of(IEnumerable<int> members) => members.Aggregate(default(BitSet), (set, member) => set.With(member));

    public bool Contains(int member) => ((Bits >> member) & 1) != 0;

    public bool Contains(BitSet other) => (other.Bits & ~Bits) == 0;

    public BitSet With(int member) => new(Bits | (1u << member));

    public BitSet With(BitSet other) => new(Bits | other.Bits);

    public BitSet Intersect(BitSet other) => new(Bits & other.Bits);

    public BitSet Without(int member) => new(Bits & ~(1u << member));

    public BitSet Without(BitSet other) => new(Bits & ~other.Bits);

    public int[] ToArray()
    {
        int[] members = new int[Count];
        int next = 0;
        foreach (int member in this)
        {
            members[next++] = member;
        }

        return members;
    }

    public Enumerator GetEnumerator() => new(Bits);

    public struct Enumerator(uint bits)
    {
        private uint _rest = bits;

        public int Current { get; private set; }

        public bool MoveNext()
        {
            Current = new BitSet(_rest).First;
            bool any = _rest != 0;
            _rest &= _rest - 1;
            return any;
        }
    }
}
