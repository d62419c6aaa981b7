namespace TrainEmpire.Generators.Emit;

/// <summary>What <c>TrainEmpireEmitMaps</c> adds to the shared source.</summary>
internal static class MapSource
{
    public const string Types = $$"""
        /// <summary>Each scenario as its file gives it.</summary>
        public static partial class Map
        {
        }

        /// <summary>The stations, routes and fuel of a scenario.</summary>
        {{SourceWriter.Generated}}
        public sealed class Scenario
        {
            internal Scenario(
                int fuel,
                global::System.Collections.Generic.IReadOnlyList<Station> stations,
                global::System.Collections.Generic.IReadOnlyList<Route> routes)
            {
                Fuel = fuel;
                Stations = stations;
                Routes = routes;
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
        }

        /// <summary>A station, and the wagon that starts there.</summary>
        {{SourceWriter.Generated}}
        public sealed class Station
        {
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
        }

        /// <summary>The track of one train.</summary>
        {{SourceWriter.Generated}}
        public sealed class Route
        {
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
        }

        /// <summary>Track between two stations, which a train may run either way.</summary>
        {{SourceWriter.Generated}}
        public sealed class Connection
        {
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
        }

        """;

    public const string InResult = """

        private Scenario _map;

        /// <summary>Its stations, routes and fuel.</summary>
        public Scenario Map =>
            _map ?? global::System.Threading.Interlocked.CompareExchange(ref _map, _packed.NewReader().ReadMap(), null) ?? _map;
        """;

    public const string Reader = """

        internal Scenario ReadMap()
        {
            string[] names = Names();
            PlanAmong(names);
            int fuel = Int();
            var stations = List(names.Length, i => new Station(names[i], Signed(), Signed(), names[Int()], Int()));
            var routes = List(Int(), _ => new Route(names[Int()], List(Int(), i => new Connection(stations[Int()], stations[Int()]))));
            return new Scenario(fuel, stations, routes);
        }

        private static global::System.Collections.Generic.IReadOnlyList<T> List<T>(int count, global::System.Func<int, T> read) =>
            new global::System.Collections.ObjectModel.ReadOnlyCollection<T>(Array(count, read));

        private int Signed()
        {
            long number = Number();
            return (int)(number % 2 == 0 ? number / 2 : -(number + 1) / 2);
        }
        """;
}
