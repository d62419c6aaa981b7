using System.Text;

namespace TrainEmpire.Text;

/// <summary>
/// Classifies characters. Runtimes disagree on newer ones, so the answers come from an embedded table, which ASCII text never loads.
/// </summary>
internal static class Unicode
{
    public static bool IsLetter(char character) => character < 0x80 ? char.IsLetter(character) : Table.Holds(Table.Letters, character);

    public static bool IsNumeral(char character) => character < 0x80 ? char.IsDigit(character) : Table.Holds(Table.Numerals, character);

    public static bool IsMark(int codePoint) => codePoint >= 0x300 && Table.Holds(Table.Marks, codePoint);

    public static int ToUpper(int codePoint) =>
        codePoint < 0x80 ? char.ToUpperInvariant((char)codePoint) : Table.Upper.TryGetValue(codePoint, out int upper) ? upper : codePoint;

    /// <summary>
    /// A key that is equal for texts that differ only in letter case. The long s (ſ) stays distinct from s, as it
    /// does in an ordinal comparison that ignores case.
    /// </summary>
    public static string FoldCase(string text) =>
        text.All(c => c < 0x80) ? text.ToUpperInvariant() : TextOf(CodePoints(text).Select(c => c == 'ſ' ? c : ToUpper(c)));

    /// <summary>The text's code points. A lone surrogate is returned as it is.</summary>
    public static IEnumerable<int> CodePoints(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            yield return char.IsSurrogatePair(text, i) ? char.ConvertToUtf32(text, i++) : text[i];
        }
    }

    public static string TextOf(IEnumerable<int> codePoints) => codePoints
        .Aggregate(new StringBuilder(), (text, c) => c > 0xFFFF ? text.Append(char.ConvertFromUtf32(c)) : text.Append((char)c))
        .ToString();

    /// <summary>The contents of Unicode.txt, whose first lines describe its layout.</summary>
    public static class Table
    {
        private static readonly ILookup<string, int[]> Rows = Load();

        public static readonly int[] Letters = Bounds("letters"), Numerals = Bounds("numerals"), Marks = Bounds("marks");
        public static readonly Dictionary<int, int> Upper = Rows["upper"].ToDictionary(row => row[0], row => row[1]);
        public static readonly Dictionary<int, int> CombiningRank = Rows["rank"].ToDictionary(row => row[0], row => row[1]);
        public static readonly Dictionary<int, int[]> Parts = Rows["parts"].ToDictionary(row => row[0], row => row.AsSpan(1).ToArray());
        public static readonly Dictionary<long, int> Composite = Rows["composite"].ToDictionary(row => Pair(row[1], row[2]), row => row[0]);

        public static long Pair(int first, int second) => ((long)first << 21) + second;

        public static bool Holds(int[] bounds, int c) => Array.BinarySearch(bounds, c) is var at && (at < 0 ? ~at : at + 1) % 2 == 1;

        private static int[] Bounds(string name) => [.. Rows[name].SelectMany(row => row)];

        private static ILookup<string, int[]> Load()
        {
            using var file = new StreamReader(typeof(Table).Assembly.GetManifestResourceStream("Unicode.txt")!);
            return file.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Where(line => line[0] != '#')
                .Select(line => line.Split(' '))
                .SelectMany(words => words.Skip(1), (words, row) => (Name: words[0], Row: row.Split(':')))
                .ToLookup(entry => entry.Name, entry => Array.ConvertAll(entry.Row, number => Convert.ToInt32(number, 16)));
        }
    }
}
