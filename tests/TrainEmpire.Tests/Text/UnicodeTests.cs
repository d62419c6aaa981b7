using System.Text;
using CsCheck;
using TrainEmpire.Semantics;
using TrainEmpire.Text;

namespace TrainEmpire.Tests.Text;

public class UnicodeTests
{
    [Theory]
    [InlineData("ბათუმი.trains", "Ბათუმი")]
    [InlineData("µmap.trains", "\u039Cmap")]
    [InlineData("ſtop.trains", "Stop")]
    [InlineData("ırmak.trains", "ırmak")]
    [InlineData("e\u0301te\u0301.trains", "Été")]
    [InlineData("\u1112\u1161\u11AB.trains", "한")]
    [InlineData("ⅳ-٣.trains", "_Ⅳ٣")]
    public void A_file_has_one_name(string path, string name) => Assert.Equal(name, CSharpName.OfFile(path));

    [Theory]
    [InlineData("s\u0307\u0323", "\u1E69")]
    [InlineData("\u212B", "\u00C5")]
    [InlineData("\u0958", "\u0915\u093C")]
    [InlineData("a\u0346\u0301", "a\u0346\u0301")]
    [InlineData("\uD558\u11AB", "\uD55C")]
    [InlineData("\U0002F800", "\u4E3D")]
    public void The_normal_form_sorts_splits_and_composes(string text, string normal) => Assert.Equal(normal, NormalForm.Of(text));

    /// <summary>Unicode promises never to change the normal form of a character that it has.</summary>
    [Unicode15Fact]
    public void The_normal_form_is_the_runtimes()
    {
        int[] parts = [.. Unicode.Table.Parts.Values.SelectMany(all => all).Concat(Enumerable.Range(0x1100, 0xC3)).Append(0xAC00)];
        var points = Gen.OneOf(
            Gen.OneOfConst(parts), Gen.OneOfConst([.. Unicode.Table.Parts.Keys]), Gen.OneOfConst([.. Unicode.Table.CombiningRank.Keys]));

        points.Array[1, 6].Select(Unicode.TextOf).Holds(50_000, text => Assert.Equal(text.Normalize(NormalizationForm.FormC), NormalForm.Of(text)));
    }

    [Theory]
    [InlineData("ბ", "Ბ", true)]
    [InlineData("σ", "ς", true)]
    [InlineData("𐐨", "𐐀", true)]
    [InlineData("ſ", "S", false)]
    [InlineData("ı", "I", false)]
    public void Letter_case_is_the_same_everywhere(string one, string other, bool areAlike) =>
        Assert.Equal(areAlike, Unicode.FoldCase(one) == Unicode.FoldCase(other));

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class Unicode15FactAttribute : FactAttribute
    {
        // That version added the second mark, which sorts before the first.
        public Unicode15FactAttribute() =>
            Skip = "\u0346\U00010EFD".IsNormalized() ? "The runtime's ICU is missing, or older than the table." : null;
    }
}
