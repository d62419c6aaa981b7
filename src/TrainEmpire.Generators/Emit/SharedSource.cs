namespace TrainEmpire.Generators.Emit;

/// <summary>Writes what all files share: the types, and the list of all results. It is C# 7.3.</summary>
internal static class SharedSource
{
    private const string Types = """
        /// <summary>The score of each scenario, found during compilation: the highest, unless its summary says otherwise.</summary>
        public static partial class Score
        {
        }

        /// <summary>For each scenario, moves that earn its score when played in order.</summary>
        public static partial class Plan
        {
        }

        /// <summary>Every scenario, by file name and then in file order.</summary>
        public static global::System.Collections.Generic.IReadOnlyList<Result> All => Stored.Everything.Results;

        /// <summary>A train runs over one connection.</summary>
        public sealed class Move
        {
            internal Move(int train, string from, string to, string wagon, double fuelLeft, int points)
            {
                Train = train;
                From = from;
                To = to;
                Wagon = wagon;
                FuelLeft = fuelLeft;
                Points = points;
            }

            /// <summary>The train, counted from 1 in the order of the routes.</summary>
            public int Train { get; }

            /// <summary>The station that the train leaves.</summary>
            public string From { get; }

            /// <summary>The station where it arrives.</summary>
            public string To { get; }

            /// <summary>The wagon, called after the station where it started; null on an empty run.</summary>
            public string Wagon { get; }

            /// <summary>The train's fuel after the move, rounded to six decimals.</summary>
            public double FuelLeft { get; }

            /// <summary>The wagon's value if the move brings it home, or else 0.</summary>
            public int Points { get; }

            /// <summary>The move in words.</summary>
            public override string ToString() =>
                "Train " + Train.ToString() + ": " + From + " -> " + To + (Wagon == null ? ", empty" : " with wagon " + Wagon);
        }

        /// <summary>A solved scenario.</summary>
        public sealed class Result
        {
            private readonly string _stations;
            private readonly double[] _moves;
            private readonly int _first;
            private readonly int _count;
            private global::System.Collections.Generic.IReadOnlyList<Move> _plan;

            internal Result(string name, int score, string stations, double[] moves, int first, int count)
            {
                Name = name;
                Score = score;
                _stations = stations;
                _moves = moves;
                _first = first;
                _count = count;
            }

            /// <summary>The name of its constant, such as "Contest.Case2".</summary>
            public string Name { get; }

            /// <summary>Its score.</summary>
            public int Score { get; }

            /// <summary>Moves that earn the score when played in order.</summary>
            public global::System.Collections.Generic.IReadOnlyList<Move> Plan =>
                _plan ?? global::System.Threading.Interlocked.CompareExchange(ref _plan, Unpack(), null) ?? _plan;

            /// <summary>The name and the score.</summary>
            public override string ToString() => Name + ": " + Score.ToString();

            private global::System.Collections.Generic.IReadOnlyList<Move> Unpack()
            {
                string[] names = _stations.Split(' ');
                Move[] plan = new Move[_count];
                for (int i = 0, at = 3 * _first; i < _count; i++, at += 3)
                {
                    int code = (int)_moves[at];
                    string wagon = code % 100 == 0 ? null : names[code % 100 - 1];
                    plan[i] = new Move(code / 1000000, names[code / 10000 % 100 - 1], names[code / 100 % 100 - 1], wagon, _moves[at + 1], (int)_moves[at + 2]);
                }

                return new global::System.Collections.ObjectModel.ReadOnlyCollection<Move>(plan);
            }
        }

        """;

    private const string Bounds = """
        /// <summary>For each scenario, a score that no plan exceeds. It equals the score where that is proven.</summary>
        public static partial class Bound
        {
        }

        """;

    public static string Write(IEnumerable<string> fileNames, TargetClass target) => SourceWriter.PartOf(
        target,
        source =>
        {
            source.Lines(Types);
            source.Lines(target.Members.HasBounds ? Bounds : null);
            source.Block(
                "private static partial class Stored",
                () => source.Block("internal static class Everything", () => WriteAll(source, fileNames)));
        },
        aboveNamespace: target.NeedsAlias ? $"\nglobal using {target.Name} = {target.FullName};" : null,
        aboveClass: "/// <summary>The scores and plans of the project's .trains files.</summary>");

    private static void WriteAll(SourceWriter source, IEnumerable<string> fileNames)
    {
        source.Lines("internal static readonly global::System.Collections.Generic.IReadOnlyList<Result> Results = Gather();\n");
        source.Block("private static global::System.Collections.Generic.IReadOnlyList<Result> Gather()", () =>
        {
            source.Lines("var results = new global::System.Collections.Generic.List<Result>();");
            foreach (string name in fileNames)
            {
                source.Line($"results.AddRange({FileSource.StoreOf(name)}.Results);");
            }

            source.Lines("return results.AsReadOnly();");
        });
    }
}
