using TrainEmpire.Generators.Usage;

namespace TrainEmpire.Generators.Emit;

/// <summary>Writes the private class <c>Stored</c>, which builds each plan and map from its rows when it is first read.</summary>
internal static class StoredSource
{
    private const string List = "global::System.Collections.Generic.List";
    private const string ReadOnlyList = "global::System.Collections.Generic.IReadOnlyList";
    private const string Table = "global::System.Runtime.CompilerServices.ConditionalWeakTable";

    private const string Common = $$"""
        // Each value is built once for the string that stands for it in the code. A hot reload that changes the string gets a new value.
        private static readonly {{Table}}<string, object> Built =
            new {{Table}}<string, object>();

        private static global::System.IFormatProvider Invariant => global::System.Globalization.CultureInfo.InvariantCulture;

        internal static {{ReadOnlyList}}<Result> AllOf(string version, global::System.Func<Result[][]> pages) =>
            ({{ReadOnlyList}}<Result>)Built.GetValue(version, _ => Join(pages()));

        internal static {{ReadOnlyList}}<Move> PlanOf(string table) =>
            ({{ReadOnlyList}}<Move>)Built.GetValue(table, text => ReadPlan(text));

        private static {{ReadOnlyList}}<Result> Join(Result[][] pages)
        {
            var results = new {{List}}<Result>();
            foreach (Result[] page in pages)
            {
                results.AddRange(page);
            }

            return ListOf(results.Count, i => results[i]);
        }

        private static {{ReadOnlyList}}<Move> ReadPlan(string table)
        {
            string[] rows = Split(table, '\n');
            return ListOf(rows.Length, i =>
            {
                string[] cells = Split(rows[i], ' ', '\t');
                return new Move(Number(cells[0]), cells[1], cells[2], cells[3] == "-" ? null : cells[3], double.Parse(cells[5], Invariant), Number(cells[4]));
            });
        }

        private static {{ReadOnlyList}}<T> ListOf<T>(int count, global::System.Func<int, T> itemAt)
        {
            var items = new T[count];
            for (int i = 0; i < count; i++)
            {
                items[i] = itemAt(i);
            }

            return new global::System.Collections.ObjectModel.ReadOnlyCollection<T>(items);
        }

        private static string[] Split(string text, params char[] separators) => text.Split(separators, global::System.StringSplitOptions.RemoveEmptyEntries);

        private static int Number(string digits) => int.Parse(digits, Invariant);
        """;

    private const string Maps = """

        internal static Scenario MapOf(string map) => (Scenario)Built.GetValue(map, text => ReadMap(text));

        private static Scenario ReadMap(string text)
        {
            // The description and the name are the only rows that can hold a '#' or a '[', and they come first.
            string[] rows = Split(text, '\n');
            int next = 0;
            while (rows[next].IndexOfAny(new[] { '#', '[' }) >= 0)
            {
                next++;
            }

            string[] NextRow() => Split(rows[next++], ' ', '\t', ',');

            string[] header = NextRow();
            var stationsByName = new global::System.Collections.Generic.Dictionary<string, Station>();
            var stations = ListOf(Number(header[0]), _ =>
            {
                string[] cells = NextRow();
                return stationsByName[cells[0]] = new Station(cells[0], Number(cells[1]), Number(cells[2]), cells[3], Number(cells[4]));
            });
            var routes = ListOf(Number(header[1]), _ =>
            {
                string[] cells = NextRow();
                return new Route(cells[0], ListOf(cells.Length - 1, i =>
                {
                    string[] ends = Split(cells[i + 1], '-');
                    return new Connection(stationsByName[ends[0]], stationsByName[ends[1]]);
                }));
            });
            return new Scenario(Number(header[2]), stations, routes, text);
        }
        """;

    public static string Write(TargetClass target, StringLiterals strings) => SourceWriter.PartOf(
        target,
        source => source.Block($"{SourceWriter.Generated}\nprivate static partial class Stored", () =>
        {
            source.Lines(Common);
            source.Lines(target.Members.HasMaps ? Maps : null);
            strings.WriteOverflow(source);
        }));
}
