namespace Levels;

/// <summary>Reads the player's commands, from the keyboard or from a pipe.</summary>
internal static class Prompt
{
    /// <returns>The words of the next line that has any, or null if the player quits or the input ends.</returns>
    public static string[]? Ask(string prompt)
    {
        while (true)
        {
            Console.Write($"{prompt}> ");
            string? line = Console.ReadLine();
            if (line is null || Console.IsInputRedirected)
            {
                // Nothing else would show what was read, or end the prompt's line.
                Console.WriteLine(line);
            }

            switch (line?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            {
                case null or ["quit"]:
                    return null;
                case [_, ..] words:
                    return words;
            }
        }
    }
}
