using TrainEmpire.Generators.Usage;

namespace TrainEmpire.Generators.Emit;

/// <summary>Writes the types that plans, results and maps are made of.</summary>
internal static class TypesSource
{
    private const string Move = """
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
        """;

    private const string Result = """
        /// <summary>The name of its constant, such as "Contest.Case2".</summary>
        public string Name { get; }

        /// <summary>Its score.</summary>
        public int Score { get; }

        /// <summary>A score that no plan exceeds.</summary>
        public int Bound { get; }

        /// <summary>Whether the score is known to be the highest, and not only the best that was found.</summary>
        public bool IsProven => Score == Bound;

        /// <summary>The text of the ## lines above the scenario, joined by line feeds, or an empty string.</summary>
        public string Description { get; }

        /// <summary>Moves that earn the score when played in order.</summary>
        public global::System.Collections.Generic.IReadOnlyList<Move> Plan => _plan();

        /// <summary>The name and the score.</summary>
        public override string ToString() => Name + ": " + Score.ToString();
        """;

    private const string MapOfResult = """

        /// <summary>Its stations, routes and fuel.</summary>
        public Scenario Map => _map();
        """;

    private const string Scenario = """
        private readonly string _text;

        internal Scenario(
            int fuel,
            global::System.Collections.Generic.IReadOnlyList<Station> stations,
            global::System.Collections.Generic.IReadOnlyList<Route> routes,
            string text)
        {
            Fuel = fuel;
            Stations = stations;
            Routes = routes;
            _text = text;
        }

        /// <summary>The fuel that each train starts with.</summary>
        public int Fuel { get; }

        /// <summary>The stations, in the order of the file.</summary>
        public global::System.Collections.Generic.IReadOnlyList<Station> Stations { get; }

        /// <summary>The routes, in the order of the file. Train 1 runs on the first.</summary>
        public global::System.Collections.Generic.IReadOnlyList<Route> Routes { get; }

        /// <summary>The station that a move, a route or another station names.</summary>
        /// <exception cref="global::System.Collections.Generic.KeyNotFoundException">No station has that name.</exception>
        public Station this[string name]
        {
            get
            {
                foreach (Station station in Stations)
                {
                    if (station.Name == name)
                    {
                        return station;
                    }
                }

                throw new global::System.Collections.Generic.KeyNotFoundException("The scenario has no station '" + name + "'.");
            }
        }
        """;

    private const string Station = """
        internal Station(string name, int x, int y, string destination, int value)
        {
            Name = name;
            X = x;
            Y = y;
            Destination = destination;
            Value = value;
        }

        /// <summary>The name of the station, and of its wagon.</summary>
        public string Name { get; }

        /// <summary>The first coordinate.</summary>
        public int X { get; }

        /// <summary>The second coordinate.</summary>
        public int Y { get; }

        /// <summary>The station where the wagon must go.</summary>
        public string Destination { get; }

        /// <summary>What the wagon scores there.</summary>
        public int Value { get; }

        /// <summary>The name.</summary>
        public override string ToString() => Name;
        """;

    private const string Route = """
        internal Route(string start, global::System.Collections.Generic.IReadOnlyList<Connection> connections)
        {
            Start = start;
            Connections = connections;
        }

        /// <summary>The station where the train starts.</summary>
        public string Start { get; }

        /// <summary>The connections that it may run, each once.</summary>
        public global::System.Collections.Generic.IReadOnlyList<Connection> Connections { get; }

        /// <summary>The route as a file has it, such as "A A-B B-E".</summary>
        public override string ToString() => (Start + " " + string.Join(" ", Connections)).TrimEnd(' ');
        """;

    private const string Connection = """
        internal Connection(Station from, Station to)
        {
            long dx = (long)from.X - to.X, dy = (long)from.Y - to.Y;
            From = from.Name;
            To = to.Name;
            Length = global::System.Math.Sqrt(dx * dx + dy * dy);
        }

        /// <summary>The station at one end.</summary>
        public string From { get; }

        /// <summary>The station at the other.</summary>
        public string To { get; }

        /// <summary>The fuel that it takes, rounded. The scores were found with exact lengths.</summary>
        public double Length { get; }

        /// <summary>The connection as a file has it, such as "A-B".</summary>
        public override string ToString() => From + "-" + To;
        """;

    private const string MoveConversion = """
        /// <summary>The same move for the library. Null gives the default move, which is never legal.</summary>
        public static implicit operator global::TrainEmpire.Move(Move move) =>
            move == null ? default(global::TrainEmpire.Move) : new global::TrainEmpire.Move(move.Train, move.From, move.To, move.Wagon);
        """;

    private const string ScenarioConversion = """
        private global::TrainEmpire.Scenario _parsed;

        /// <summary>The same scenario for the library, with its name and description.</summary>
        public static implicit operator global::TrainEmpire.Scenario(Scenario map) =>
            map == null ? null : map._parsed ?? (map._parsed = global::TrainEmpire.Scenario.Parse(map._text));
        """;

    public static string Write(TargetClass target) => SourceWriter.PartOf(
        target,
        source =>
        {
            bool converts = target.ReferencesLibrary;
            WriteClass(source, nameof(Move), "A train runs over one connection.", Move, converts ? MoveConversion : null);
            source.Line("");
            WriteResult(source, target.Members.HasMaps);
            if (target.Members.HasMaps)
            {
                source.Line("");
                WriteClass(source, nameof(Scenario), "The stations, routes and fuel of a scenario.", Scenario, converts ? ScenarioConversion : null);
                source.Line("");
                WriteClass(source, nameof(Station), "A station, and the wagon that starts there.", Station);
                source.Line("");
                WriteClass(source, nameof(Route), "The track of one train.", Route);
                source.Line("");
                WriteClass(source, nameof(Connection), "Track between two stations, which a train may run either way.", Connection);
            }
        },
        aboveNamespace: target.Alias is null ? null : $"\n{target.Alias}",
        aboveClass: "/// <summary>The scores and plans of the project's .trains files.</summary>");

    private static void WriteClass(SourceWriter source, string name, string summary, string members, string? conversion = null) =>
        source.Block(HeadingOf(name, summary), () => source.Lines(conversion is null ? members : $"""
            {members}

            #pragma warning disable CS3001, CS3002 // The library's types are not marked as CLS-compliant.
            {conversion}
            #pragma warning restore CS3001, CS3002
            """));

    private static void WriteResult(SourceWriter source, bool hasMap) => source.Block(HeadingOf(nameof(Result), "A solved scenario."), () =>
    {
        const string Plan = "global::System.Func<global::System.Collections.Generic.IReadOnlyList<Move>>";
        const string Map = "global::System.Func<Scenario>";
        source.Line($"private readonly {Plan} _plan;");
        source.Lines(hasMap ? $"private readonly {Map} _map;" : null);
        source.Line("");
        source.Block($"internal Result(string name, int score, int bound, string description, {Plan} plan{(hasMap ? $", {Map} map" : "")})", () =>
        {
            source.Lines("Name = name;\nScore = score;\nBound = bound;\nDescription = description;\n_plan = plan;");
            source.Lines(hasMap ? "_map = map;" : null);
        });
        source.Line("");
        source.Lines(Result);
        source.Lines(hasMap ? MapOfResult : null);
    });

    private static string HeadingOf(string name, string summary) =>
        $"/// <summary>{summary}</summary>\n{SourceWriter.Generated}\npublic sealed class {name}";
}
