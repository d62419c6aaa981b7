using TrainEmpire.Generators.Usage;

namespace TrainEmpire.Generators.Emit;

/// <summary>Writes what all files share: the types, and the list of all results. It is C# 7.3.</summary>
internal static class SharedSource
{
    private const string Types = $$"""
        /// <summary>The score of each scenario, found during compilation: the highest, unless its summary says otherwise.</summary>
        public static partial class Score
        {
        }

        /// <summary>For each scenario, moves that earn its score when played in order.</summary>
        public static partial class Plan
        {
        }

        /// <summary>Every scenario, by file name and then in file order.</summary>
        {{SourceWriter.Generated}}
        public static global::System.Collections.Generic.IReadOnlyList<Result> All => Stored.Everything.Results;

        /// <summary>A train runs over one connection.</summary>
        {{SourceWriter.Generated}}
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

        """;

    private const string InResult = """
        private readonly Stored.Packed _packed;

        internal Result(string name, int score, string line, int at)
        {
            Name = name;
            Score = score;
            _packed = new Stored.Packed(line, at);
            Plan = new global::System.Collections.ObjectModel.ReadOnlyCollection<Move>(_packed);
        }

        /// <summary>The name of its constant, such as "Contest.Case2".</summary>
        public string Name { get; }

        /// <summary>Its score.</summary>
        public int Score { get; }

        /// <summary>Moves that earn the score when played in order.</summary>
        public global::System.Collections.Generic.IReadOnlyList<Move> Plan { get; }

        /// <summary>The name and the score.</summary>
        public override string ToString() => Name + ": " + Score.ToString();
        """;

    private const string Bounds = """
        /// <summary>For each scenario, a score that no plan exceeds. It equals the score where that is proven.</summary>
        public static partial class Bound
        {
        }

        """;

    public static string Write(StoreIndex index, TargetClass target) => SourceWriter.PartOf(
        target,
        source =>
        {
            source.Lines(Types);
            source.Block($"/// <summary>A solved scenario.</summary>\n{SourceWriter.Generated}\npublic sealed class Result", () =>
            {
                source.Lines(InResult);
                source.Lines(target.Members.HasMaps ? MapSource.InResult : null);
            }, "}\n");
            source.Lines(target.Members.HasBounds ? Bounds : null);
            source.Lines(target.Members.HasMaps ? MapSource.Types : null);
            StoreSource.WriteShared(source, index, target.Members.HasMaps);
        },
        aboveNamespace: target.Alias is null ? null : $"\n{target.Alias}",
        aboveClass: "/// <summary>The scores and plans of the project's .trains files.</summary>");
}
