using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Ide.Editing;
using TrainEmpire.Semantics;

namespace TrainEmpire.Tests.Ide.Editing;

public class FixerPropertyTests
{
    private const string Keys = " \n,;-#[]>/(\".0123456789ABaeorx";

    /// <summary>Sets of names that are easy to take for one another.</summary>
    private static readonly string[][] SimilarNames =
    [
        ["Yard1", "Yard2", "Yard12", "Yard", "Yard21"],
        ["NorthGate", "SouthGate", "North", "Gate", "Port"],
        ["A", "B", "AB", "B1", "Leon"],
        ["1", "2", "12", "21", "112"],
        ["Lugo", "Vigo", "Lago", "Leon", "Lyon"],
        ["Leon", "Avila", "Cadiz", "e", "Soria"],
    ];

    private static readonly Gen<string> ValidFiles = Gen.Frequency((1, Gen.OneOfConst(Typos.ValidFiles)), (3, Gen.Int.Uniform.Select(Draw)));

    [Fact]
    public void After_one_typo_and_the_safe_fixes_a_file_has_its_old_meaning_or_an_error()
    {
        int cases = 0, restored = 0;
        var typos =
            from valid in ValidFiles
            from at in Gen.Int[0, valid.Length - 1]
            from typed in Gen.Frequency((1, Gen.Const("")), (1, Gen.Const($"{valid[at]}{valid[at]}")), (4, Gen.Char[Keys].Select(key => $"{key}")))
            select (Valid: valid, Mistyped: valid[..at] + typed + valid[(at + 1)..]);

        typos.Holds(1_500, typo =>
        {
            var fixer = new Fixer("Test", new EncodedText(Encoding.UTF8.GetBytes(typo.Mistyped)));
            cases++;
            var applied = fixer.Run(appliesGuesses: false);
            if (applied.Count > 0 && !fixer.File.HasErrors && !SplitsARoute(typo.Valid, typo.Mistyped, applied))
            {
                Assert.Equal(MeaningOf(TrainsReader.Read("Test", typo.Valid)), MeaningOf(fixer.File));
                restored++;
            }
        });

        // The property would also hold if nothing were ever fixed.
        Assert.InRange(restored, cases / 10, cases);
    }

    /// <summary>
    /// The one exception. A line end in "A A-B-C C-D" can leave the valid routes "A A-B" and "C C-D". That is exactly the text
    /// of a file whose count of routes is too low, and such a count is raised.
    /// </summary>
    private static bool SplitsARoute(string valid, string mistyped, IReadOnlyList<Problem> applied) =>
        mistyped.Count('\n') > valid.Count('\n') && applied is [var only] && only.Message.StartsWith("wrong number of routes", StringComparison.Ordinal);

    /// <summary>One or two scenarios with similar names, and perhaps a count, labels and comments.</summary>
    private static string Draw(int seed)
    {
        var random = new Random(seed);
        string[] names = [.. SimilarNames[random.Next(SimilarNames.Length)]];
        random.Shuffle(names);
        int count = random.Next(1, 3);
        var scenarios = Enumerable.Range(0, count).Select(i =>
            Any("", "", "\n", "# next\n") + Any("", $"[Level{i}]\n") + new RandomScenarios(5, 3, 25, 12, 12, 5).Draw(seed ^ i));
        string text = Regex.Replace(string.Concat(scenarios), @"-(S\d) \1-", chain => Any(chain.Value, $"-{chain.Groups[1]}-"));
        text = Regex.Replace(text, @",(?=\d+ )", _ => Any(",", ",", ",-"));
        return Any("", $"{count}\n") + Regex.Replace(text, @"S(\d)", station => names[station.Value[1] - '0']);

        string Any(params string[] choices) => choices[random.Next(choices.Length)];
    }

    /// <summary>
    /// All that a file says, but with stations numbered. If the typo is in the declaration of a station that is used only once,
    /// nothing tells which of the two spellings is right.
    /// </summary>
    private static string MeaningOf(TrainsFile file) => string.Join('\n', file.Scenarios.Select(entry =>
    {
        var scenario = entry.Scenario;
        var stations = scenario.Stations.Select(station => $"{station.X},{station.Y} {scenario.IndexOf(station.Destination)} {station.Value}");
        var routes = scenario.Routes.Select(route =>
            $"{scenario.IndexOf(route.Start)}:{string.Concat(route.Connections.Select(link => $" {scenario.IndexOf(link.From)}-{scenario.IndexOf(link.To)}"))}");
        return $"[{entry.Name}] {scenario.Fuel} / {string.Join(" / ", stations.Concat(routes))}";
    }));
}
