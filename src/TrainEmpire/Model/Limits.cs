namespace TrainEmpire.Model;

internal static class Limits
{
    public const int ContestStations = 8;
    public const int ContestRoutes = 2;
    public const int ContestFuel = 10;

    public const int Stations = 32;
    public const int Routes = 8;
    public const int Fuel = 1_000_000_000;
    public const int Coordinate = 1_000_000_000;
    public const int TotalValue = int.MaxValue;
    public const int Scenarios = 10_000;
    public const int FileBytes = 16 << 20;
}
