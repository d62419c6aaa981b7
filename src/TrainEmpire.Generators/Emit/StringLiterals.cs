using TrainEmpire.Diagnostics;

namespace TrainEmpire.Generators.Emit;

/// <summary>
/// Turns text into C# expressions. All the string literals in an assembly's code must fit into 8 million characters (error CS8103).
/// The values of constants are stored elsewhere, so text past a budget becomes a constant that is read by reflection.
/// </summary>
/// <param name="stored">How generated code names the class <c>Stored</c>.</param>
internal sealed class StringLiterals(string stored)
{
    /// <summary>The other half of the assembly's room is left to the project's own strings.</summary>
    private const int Budget = 4_000_000;

    /// <summary>Reflection finds a constant by going through those of its class, so each class holds few.</summary>
    private const int ConstantsPerClass = 250;

    private readonly List<string> _overflow = [];
    private int _spent;

    public static string Quote(string text) =>
        $"\"{Wording.Printable(text.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n").Replace("\t", "\\t"))}\"";

    public string Of(string text) => text.Length == 0 ? "\"\"" : WithinBudget(Quote(text));

    /// <summary>
    /// A string with one line for each row. It is a verbatim literal, which the compiler takes as one token, unless a row has a
    /// character that needs an escape.
    /// </summary>
    /// <param name="indent">How many tabs stand before each row.</param>
    public string OfRows(IReadOnlyList<string> rows, int indent)
    {
        string lineStart = "\n" + new string('\t', indent);
        return WithinBudget(rows.All(row => Wording.Printable(row).Length == row.Length)
            ? $"@\"{lineStart}{string.Join(lineStart, rows).Replace("\"", "\"\"")}\""
            : string.Join(" +" + lineStart, rows.Select(row => Quote(row + "\n")).Prepend("\"\"")));
    }

    /// <summary>Writes the classes that hold the text past the budget, if there is any. They belong in <c>Stored</c>.</summary>
    public void WriteOverflow(SourceWriter source)
    {
        foreach (var indices in Enumerable.Range(0, _overflow.Count).GroupBy(ClassOf))
        {
            source.Line("");
            source.Line("// An assembly has room for only 8 million characters of string literals. Constants that are read by name take none of it.");
            source.Block($"internal static class {indices.Key}", () =>
            {
                source.Line($"internal static string Read(string name) => string.Intern((string)typeof({indices.Key}).GetField(name).GetValue(null));");
                foreach (int index in indices)
                {
                    source.Line("");
                    source.Line($"public const string Text{index + 1} = {_overflow[index]};");
                }
            });
        }
    }

    private static string ClassOf(int index) => $"Texts{(index / ConstantsPerClass) + 1}";

    private string WithinBudget(string literal)
    {
        if (literal.Length <= Budget - _spent)
        {
            _spent += literal.Length;
            return literal;
        }

        string owner = $"{stored}.{ClassOf(_overflow.Count)}";
        _overflow.Add(literal);
        return $"{owner}.Read(nameof({owner}.Text{_overflow.Count}))";
    }
}
