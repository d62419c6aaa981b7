const int Best = Scenarios.Score.Sample;
Console.WriteLine($"The best score is {Best}.");

foreach (var move in Scenarios.Plan.Sample)
{
    Console.WriteLine(move);
}
