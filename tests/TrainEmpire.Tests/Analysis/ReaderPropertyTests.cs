using System.Text.RegularExpressions;
using CsCheck;

namespace TrainEmpire.Tests.Analysis;

public class ReaderPropertyTests
{
    private static readonly Gen<string> Pieces = Gen.OneOf(
        Gen.OneOfConst("\n", "\r", " ", " ", ",", ";", "-", "–", "#", "[", "]", "A", "b", "E", "0", "1", "5", "33", "+", "99999999999"),
        Gen.OneOfConst("\uFFFD", "\uD800", "\u0301", "\u2028", "\"", "(", ")", "，", "\u200B", "\x1A", "\e[0m", "->", "<", "//"),
        Gen.OneOfConst("\nA 1,1 B 2\n", "\n2,1,3\n", "\n<<<<<<< a\n", "\n=======\n>>>>>>> b\n", " B-B", " B-A"),
        Gen.OneOfConst("", "\n", " ", ",", "-"),
        Gen.Char.Select(character => character.ToString()));

    [Fact]
    public void Any_text_is_read() => Pieces.Array[0, 40].Select(string.Concat).Holds(1_000, ReaderInvariants.AssertFor);

    [Theory]
    [InlineData(" ")]
    [InlineData(",")]
    public void Any_mutation_of_a_file_is_read(string separator)
    {
        string whole = $"2\n[First]\n{Example.Text}{Typos.Coast}".Replace(" ", separator);
        Gen.Select(Gen.Int[0, whole.Length], Gen.Int[0, 4], Pieces).Array[1, 4]
            .Select(edits => edits.Aggregate(whole, (text, edit) =>
                text[..Math.Min(edit.Item1, text.Length)] + edit.Item3 + text[Math.Min(edit.Item1 + edit.Item2, text.Length)..]))
            .Holds(400, ReaderInvariants.AssertFor);
    }

    [Fact]
    public void Spacing_comments_and_line_ends_change_nothing() => Gen.Int.Uniform.Holds(1_000, seed =>
    {
        var random = new Random(seed);
        string prefix = Any("S", "");
        string plain = string.Concat(
            Enumerable.Range(0, 2).Select(i => new RandomScenarios(5, 3, 9, 3, 3, 4).Draw(seed ^ i).ToString()))
            .Replace("S", prefix).Replace(" 2,", " -2,").Replace(",1 ", ",-1 ");
        string typed = Regex.Replace(plain, "[ ,\n-]", mark => mark.Value switch
        {
            " " => Any(" ", "\t", "\u00A0", "   ", "\u3000"),
            "," => Any("", " ") + Any(",", ";") + Any("", "\t"),
            "-" => Any("", " ") + Any("-", "–", "—", "−") + Any("", " "),
            _ => Any("", " ", "# 1,2,3 [x] A-B") + Any("\n", "\r", "\r\n", "\n\n", "\n# note\r") + Any("", "  "),
        });

        Assert.Equal(Corpus.ScenariosIn(plain), Corpus.ScenariosIn(Any("", "2\n", "A title\n") + typed));

        string Any(params string[] choices) => choices[random.Next(choices.Length)];
    });
}
