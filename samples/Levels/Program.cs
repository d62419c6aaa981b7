using Levels;

foreach (var level in Enum.GetValues<Level>())
{
    Console.WriteLine($"{level}: par {ParAttribute.Of(level)}");
}

Console.WriteLine();
Console.WriteLine("The junction:");
Console.Write(Board.Draw(Scenarios.Map.Levels.Junction));

Console.WriteLine();
Console.WriteLine("How to make par there:");
int score = 0;
foreach (var move in Scenarios.Plan.Levels.Junction)
{
    score += move.Points;
    Console.WriteLine($"  {move}; fuel {move.FuelLeft:0.#}, score {score}: {JudgeJunction(score)}");
}

static string JudgeJunction(int score)
{
    switch (score)
    {
        case Scenarios.Score.Levels.Junction:
            return "perfect!";
        case >= Scenarios.Score.Levels.Junction / 2:
            return "halfway there";
        default:
            return "keep going";
    }
}
