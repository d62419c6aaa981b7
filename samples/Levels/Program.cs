using Levels;

while (ChooseLevel() is { } level && new GameScreen(new Game(level)).Run())
{
    Console.WriteLine();
}

static Level? ChooseLevel()
{
    foreach (var (index, level) in Level.All.Index())
    {
        Console.WriteLine($"{index + 1,2}  {level.Name,-14} {level.Title,-14} {level.ParText}");
    }

    while (Prompt.Ask("level") is { } words)
    {
        if (words is [var word] && int.TryParse(word, out int number) && number >= 1 && number <= Level.All.Count)
        {
            return Level.All[number - 1];
        }

        Console.WriteLine($"Type a number from 1 to {Level.All.Count}, or quit.");
    }

    return null;
}
