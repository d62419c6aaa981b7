using System.Text;

namespace Levels;

/// <summary>Shows a level from its typed map, so the game ships no .trains file and reads none.</summary>
internal static class Board
{
    private const int ColumnsPerUnit = 4;

    public static string Draw(Scenarios.Scenario map)
    {
        var rows = Enumerable.Range(0, map.Stations.Max(station => station.Y) + 1).Select(_ => new StringBuilder()).ToArray();
        foreach (var connection in map.Routes.SelectMany(route => route.Connections))
        {
            var (from, to) = (map[connection.From], map[connection.To]);
            for (double part = 0; part < 1; part += 0.5 / connection.Length)
            {
                Put(double.Lerp(from.X, to.X, part), double.Lerp(from.Y, to.Y, part), ".");
            }
        }

        foreach (var station in map.Stations)
        {
            Put(station.X, station.Y, $"o {station.Name} ({station.Value} to {station.Destination})");
        }

        string trains = string.Join(" and ", map.Routes.Select(route => route.Start));
        return string.Concat(rows.Reverse().Select(row => $"  {row}\n")) + $"  Trains start at {trains}, with fuel {map.Fuel}.\n";

        void Put(double x, double y, string text)
        {
            var row = rows[(int)Math.Round(y)];
            int column = (int)Math.Round(x * ColumnsPerUnit);
            row.Append(' ', Math.Max(0, column + text.Length - row.Length)).Remove(column, text.Length).Insert(column, text);
        }
    }
}
