using System.Text;
using TrainEmpire;

namespace Levels;

/// <summary>Shows a position as text: a sketch of the map, and then the wagons and the trains.</summary>
internal static class Board
{
    private const int MostColumns = 84;
    private const int MostRows = 12;

    public static string Draw(Position position)
    {
        var scenario = position.Scenario;
        var text = new StringBuilder().AppendJoin('\n', Sketch(scenario)).Append("\n\n");
        foreach (var (wagon, _, _, destination, value) in scenario.Stations)
        {
            string state = position.IsDelivered(wagon) ? "delivered" : $"at {position.StationOfWagon(wagon)}, for {destination}";
            text.Append($"  Wagon {wagon,-9} {value,3} points, {state}\n");
        }

        foreach (var (index, route) in scenario.Routes.Index())
        {
            int train = index + 1;
            text.Append($"  Train {train} at {position.StationOfTrain(train)} with fuel {position.FuelLeft(train):0.##}")
                .Append($" runs {string.Join(' ', route.Connections)}\n");
        }

        return text.ToString();
    }

    private static IEnumerable<string> Sketch(Scenario scenario)
    {
        var (left, right) = (scenario.Stations.Min(station => station.X), scenario.Stations.Max(station => station.X));
        var (bottom, top) = (scenario.Stations.Min(station => station.Y), scenario.Stations.Max(station => station.Y));
        double columnsPerUnit = Math.Min(8, MostColumns / (double)(right - left)), rowsPerUnit = Math.Min(2, MostRows / (double)(top - bottom));
        var rows = Enumerable.Range(0, RowOf(bottom) + 1).Select(_ => new StringBuilder()).ToArray();
        foreach (var connection in scenario.Routes.SelectMany(route => route.Connections))
        {
            var (from, to) = (scenario[connection.From], scenario[connection.To]);
            int dots = Math.Max(Math.Abs(ColumnOf(from.X) - ColumnOf(to.X)) / 2, Math.Abs(RowOf(from.Y) - RowOf(to.Y)));
            for (double dot = 1; dot < dots; dot++)
            {
                Put(double.Lerp(from.X, to.X, dot / dots), double.Lerp(from.Y, to.Y, dot / dots), ".");
            }
        }

        foreach (var station in scenario.Stations)
        {
            Put(station.X, station.Y, $"o {station.Name}");
        }

        return rows.Select(row => $"  {row}".TrimEnd());

        int ColumnOf(double x) => (int)Math.Round((x - left) * columnsPerUnit);

        int RowOf(double y) => (int)Math.Round((top - y) * rowsPerUnit);

        void Put(double x, double y, string text)
        {
            var (row, column) = (rows[RowOf(y)], ColumnOf(x));
            row.Append(' ', Math.Max(0, column + text.Length - row.Length)).Remove(column, text.Length).Insert(column, text);
        }
    }
}
