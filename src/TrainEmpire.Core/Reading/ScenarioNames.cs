using System.Globalization;
using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>Gives the scenarios of a file their C# names, in order.</summary>
internal sealed class ScenarioNames(string fileName, bool isOnlyScenario, ProblemList problems)
{
    private readonly Dictionary<string, Place> _taken = [];
    private int _scenarios;

    /// <param name="name">Null if the scenario goes by the file's name alone.</param>
    public bool TryName(ScenarioSyntax scenario, out string? name)
    {
        _scenarios++;
        name = null;
        var place = scenario.First.Content.Place;
        if (scenario.Name is { } line)
        {
            if (Read(line) is not { } word)
            {
                return false;
            }

            (name, place) = (CSharpName.PascalCase(word.Text), word.Place);
        }
        else if (isOnlyScenario)
        {
            return true;
        }

        name = CSharpName.InClass(fileName, name ?? "Case" + _scenarios.ToString(CultureInfo.InvariantCulture));
        if (_taken.TryGetValue(name, out var earlier))
        {
            problems.Add(
                Rule.NameClash,
                place,
                $"this scenario and the one on line {earlier.Line} both get the C# name {Wording.Quote(name)}; give one another [Name]",
                earlier: earlier);
            return false;
        }

        _taken.Add(name, place);
        return true;
    }

    private Token? Read(Line line)
    {
        var tokens = line.Tokens;
        bool isOpened = tokens.TryTake(TokenKind.OpenBracket);
        Token first = tokens.Next, name = first;
        while (tokens.Next.Kind is not (TokenKind.CloseBracket or TokenKind.EndOfLine))
        {
            name = first.Through(tokens.Take());
        }

        if (!isOpened || !first.IsWord || !tokens.TryTake(TokenKind.CloseBracket))
        {
            problems.Add(Rule.InvalidName, line.Content.Place, "a scenario's name is one word between brackets, as in '[RushHour]'");
        }
        else if (name.Place.Length > CSharpName.MaxLength)
        {
            problems.Add(
                Rule.LimitPassed,
                name.Place,
                $"a scenario's name is limited to {CSharpName.MaxLength} characters, because C# names are");
        }
        else if (name != first)
        {
            string joined = CSharpName.PascalCase(name.Text);
            problems.Add(
                Rule.InvalidName,
                name.Place,
                $"a name cannot hold a space, a hyphen or a comma; did you mean {Wording.Quote(joined)}?",
                Fix.ChangeTo(joined, name.Place));
        }
        else if (tokens.TakeRest() is { IsEnd: false } rest)
        {
            problems.Add(Rule.InvalidName, rest.Place, $"unexpected {rest.Quoted}; a scenario's name stands on a line of its own");
        }
        else
        {
            return name;
        }

        return null;
    }
}
