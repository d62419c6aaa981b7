using System.Globalization;
using System.Text;
using TrainEmpire.Generators.Inputs;

namespace TrainEmpire.Generators.Emit;

/// <summary>Writes the private class <c>Stored</c>, which holds the packed results and unpacks them when they are first read.</summary>
internal static class StoreSource
{
    private const string Heading = "private static partial class Stored";
    private const int WordsPerLine = 6;

    private const string Cached = $$"""
        // A hot reload changes code but keeps fields, so a value is kept together with a hash of the code that made it.
        {{SourceWriter.Generated}}
        private sealed class Cached<T>
            where T : class
        {
            private ulong _stamp;
            private T _value;

            internal T Get(ulong stamp, global::System.Func<T> make)
            {
                lock (this)
                {
                    if (_value == null || _stamp != stamp)
                    {
                        _value = make();
                        _stamp = stamp;
                    }

                    return _value;
                }
            }
        }

        """;

    private const string Contents = $$"""
        {{SourceWriter.Generated}}
        internal sealed class Contents
        {
            internal readonly Result[] Results;
            internal readonly global::System.Collections.Generic.IReadOnlyList<Move>[] Plans;

            internal Contents(string text)
            {
                string[] lines = text.Split(new[] { '\r', '\n' }, global::System.StringSplitOptions.RemoveEmptyEntries);
                Results = new Result[lines.Length];
                Plans = new global::System.Collections.Generic.IReadOnlyList<Move>[lines.Length];
                for (int i = 0; i < lines.Length; i++)
                {
                    Results[i] = new Reader(lines[i], 0).ReadResult();
                    Plans[i] = Results[i].Plan;
                }
            }

            internal static string TextOf(ulong[] words)
            {
                char[] text = new char[8 * words.Length];
                for (int i = 0; i < text.Length; i++)
                {
                    text[i] = (char)((words[i / 8] >> (8 * (i % 8))) & 0xFF);
                }

                return new string(text);
            }
        }

        """;

    private const string Packed = $$"""
        // A plan that is unpacked when its moves are first asked for.
        {{SourceWriter.Generated}}
        internal sealed class Packed : global::System.Collections.Generic.IList<Move>
        {
            private readonly string _line;
            private readonly int _at;
            private global::System.Collections.Generic.IList<Move> _moves;

            internal Packed(string line, int at)
            {
                _line = line;
                _at = at;
            }

            private global::System.Collections.Generic.IList<Move> Moves =>
                _moves ?? global::System.Threading.Interlocked.CompareExchange(ref _moves, NewReader().ReadPlan(), null) ?? _moves;

            internal Reader NewReader() => new Reader(_line, _at);

            public int Count => Moves.Count;
            public bool IsReadOnly => true;
            public Move this[int index] { get => Moves[index]; set => Moves[index] = value; }
            public int IndexOf(Move move) => Moves.IndexOf(move);
            public bool Contains(Move move) => Moves.Contains(move);
            public void CopyTo(Move[] moves, int index) => Moves.CopyTo(moves, index);
            public void Add(Move move) => Moves.Add(move);
            public void Insert(int index, Move move) => Moves.Insert(index, move);
            public bool Remove(Move move) => Moves.Remove(move);
            public void RemoveAt(int index) => Moves.RemoveAt(index);
            public void Clear() => Moves.Clear();
            public global::System.Collections.Generic.IEnumerator<Move> GetEnumerator() => Moves.GetEnumerator();
            global::System.Collections.IEnumerator global::System.Collections.IEnumerable.GetEnumerator() => Moves.GetEnumerator();
        }

        """;

    private static readonly string Reader = $$"""
        private readonly string _line;
        private int _at;

        internal Reader(string line, int at)
        {
            _line = line;
            _at = at;
        }

        internal Result ReadResult() => new Result(Text(), Int(), _line, _at);

        internal Move[] ReadPlan() => PlanAmong(Names());

        private Move[] PlanAmong(string[] names) => Array(Int(), _ =>
        {
            int train = Int(), from = Int(), to = Int(), wagon = Int();
            return new Move(train, names[from], names[to], wagon == 0 ? null : names[wagon - 1], Number() / 1e6, Int());
        });

        private string[] Names() => Array(Int(), _ => Text());

        private string Text() => new string(Array(Int(), _ => (char)Number()));

        private int Int() => (int)Number();

        private long Number()
        {
            long number = 0;
            int shift = 0;
            for (; _line[_at] >= '{{PackedFile.EarlierDigits}}'; shift += 5)
            {
                number |= (long)(_line[_at++] - '{{PackedFile.EarlierDigits}}') << shift;
            }

            return number | ((long)(_line[_at++] - '{{PackedFile.LastDigits}}') << shift);
        }

        private static T[] Array<T>(int count, global::System.Func<int, T> read)
        {
            T[] items = new T[count];
            for (int i = 0; i < count; i++)
            {
                items[i] = read(i);
            }

            return items;
        }
        """;

    /// <summary>The class in <c>Stored</c> that holds a file's results.</summary>
    public static string ClassOf(string fileName) => "Of" + Identifiers.Spell(fileName);

    public static void WriteFile(SourceWriter source, PackedFile file, bool asString) => source.Block(Heading, () =>
        source.Block($"{SourceWriter.Generated}\ninternal static class {ClassOf(file.File.Name)}", () =>
        {
            source.Lines("private static readonly Cached<Contents> Cache = new Cached<Contents>();\n");
            string text = asString ? $"@\"{file.Text}\"" : $"Contents.TextOf({WordsOf(file.Text)})";
            source.Line($"internal static Contents Contents => Cache.Get({Literal(file.Stamp)}, () => new Contents({text}));");
        }));

    public static void WriteShared(SourceWriter source, StoreIndex index, bool withMaps) => source.Block(Heading, () =>
    {
        source.Lines(Cached);
        source.Lines(Contents);
        source.Lines(Packed);
        source.Block($"{SourceWriter.Generated}\ninternal sealed class Reader", () =>
        {
            source.Lines(Reader);
            source.Lines(withMaps ? MapSource.Reader : null);
        });
        source.Lines("");
        source.Block($"{SourceWriter.Generated}\ninternal static class Everything", () => WriteAll(source, index));
    });

    private static void WriteAll(SourceWriter source, StoreIndex index)
    {
        const string Results = "global::System.Collections.Generic.IReadOnlyList<Result>";
        source.Lines($"private static readonly Cached<{Results}> Cache = new Cached<{Results}>();\n");
        source.Block(
            $"internal static {Results} Results => Cache.Get({Literal(index.Stamp)}, () =>",
            () =>
            {
                source.Lines("var results = new global::System.Collections.Generic.List<Result>();");
                foreach (string name in index.Names)
                {
                    source.Line($"results.AddRange({ClassOf(name)}.Contents.Results);");
                }

                source.Lines("return new global::System.Collections.ObjectModel.ReadOnlyCollection<Result>(results);");
            },
            "});");
    }

    /// <summary>Eight characters to a number. That is slow to compile, but an array has no limit that a project could reach.</summary>
    private static string WordsOf(string text)
    {
        var words = new StringBuilder("new ulong[] {");
        for (int at = 0; at < text.Length; at += 8)
        {
            ulong word = 0;
            for (int i = 7; i >= 0; i--)
            {
                word = (word << 8) | (at + i < text.Length ? text[at + i] : '\n');
            }

            words.Append(at % (8 * WordsPerLine) == 0 ? '\n' : ' ').Append(Literal(word)).Append(',');
        }

        return words.Append(" }").ToString();
    }

    private static string Literal(ulong number) => "0x" + number.ToString("x16", CultureInfo.InvariantCulture);
}
