#:property PublishAot=false

// Prints src/TrainEmpire/Text/Unicode.txt from what the runtime knows. Names must keep their meaning, so that file
// stays as it is when Unicode grows. This shows where it comes from: dotnet run tests/unicode-table.cs
using System.Globalization;
using System.Text;

int[] all = [.. Enumerable.Range(0, 0x110000).Where(point => Rune.IsValid(point) && point != 0xFFFE)];
int[] basic = [.. all.Where(point => point <= 0xFFFF)];
int[] split = [.. all.Where(point => point is < 0xAC00 or > 0xD7A3 && Decomposed(Text(point)) != Text(point))];

// Normalising sorts marks by their combining class. U+0334 has the lowest and U+0345 the highest.
var byClass = Comparer<int>.Create((a, b) => Moves(a, b) ? 1 : Moves(b, a) ? -1 : 0);
int[] combining = [.. all.Except(split).Where(point => point is < 0xAC00 or > 0xD7A3 && (Moves(point, 0x334) || Moves(0x345, point)))];

Console.Write("""
    # The characters as .NET 10 with ICU 72 knows them. A line is a table's name and some of its rows, in hexadecimal.
    #   letters, numerals, marks   first:behind last
    #   upper                      character:its capital; beyond U+FFFF, the first that differs from it only in case
    #   rank                       mark:its span in the order of combining classes
    #   parts                      character:its full canonical decomposition
    #   composite                  character:the two that compose it

    """);
Print("letters", Ranges(basic.Where(point => char.IsLetter((char)point))));
Print("numerals", Ranges(basic.Where(point => Category(point) is UnicodeCategory.DecimalDigitNumber or UnicodeCategory.LetterNumber)));
Print("marks", Ranges(all.Where(point => Category(point) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark)));
Print("upper", basic.Select(point => new[] { point, char.ToUpperInvariant((char)point) })
    .Concat(all.Except(basic).GroupBy(Text, StringComparer.OrdinalIgnoreCase).SelectMany(same => same.Select(point => new[] { point, same.First() })))
    .Where(row => row[0] != row[1]));
Print("rank", combining.Select(point => new[] { point, 1 + new SortedSet<int>(combining.Where(other => Moves(point, other)), byClass).Count }));
Print("parts", split.Select(point => Points(Decomposed(Text(point))).Prepend(point)));
Print("composite", split.Where(point => Text(point).Normalize() == Text(point)).Select(point =>
{
    int[] parts = Points(Decomposed(Text(point)));
    return new[] { point, Points(string.Concat(parts[..^1].Select(Text)).Normalize()).Single(), parts[^1] };
}));

static string Text(int point) => char.ConvertFromUtf32(point);

static int[] Points(string text) => [.. text.EnumerateRunes().Select(rune => rune.Value)];

static string Decomposed(string text) => text.Normalize(NormalizationForm.FormD);

static bool Moves(int first, int second) => Decomposed(Text(first) + Text(second)) != Text(first) + Text(second);

static UnicodeCategory Category(int point) => CharUnicodeInfo.GetUnicodeCategory(point);

static IEnumerable<int[]> Ranges(IEnumerable<int> points) =>
    points.Index().GroupBy(entry => entry.Item - entry.Index, (_, run) => new[] { run.First().Item, run.Last().Item + 1 });

static void Print(string name, IEnumerable<IEnumerable<int>> rows)
{
    foreach (string[] line in rows.Select(row => string.Join(':', row.Select(number => $"{number:X}"))).Chunk(12))
    {
        Console.Write($"{name} {string.Join(' ', line)}\n");
    }
}
