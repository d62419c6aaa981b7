using TrainEmpire.Ide.Drawing;

namespace TrainEmpire.Tests.Ide.Drawing;

public class NameTests
{
    [Theory]
    [InlineData("<b>", "<b>")]
    [InlineData("R&D", "R&D")]
    [InlineData("]]>\"'", "]]>\"'")]
    [InlineData("東京𠮷田", "東京𠮷田")]
    [InlineData("القاهرة", "القاهرة")]
    [InlineData("a\u0001\u202E", @"a\u0001\u202E")]
    [InlineData("\0\uFFFF", @"\u0000\uFFFF")]
    public void A_name_stays_text(string name, string shown) => Assert.Contains(shown, Named(name).Texts);

    [Fact]
    public void A_lone_surrogate_is_spelled_out() => Assert.Contains(@"a\uD800", Named("a\uD800").Texts);

    [Fact]
    public void A_long_name_keeps_both_ends_and_whole_letters() =>
        Assert.Matches("^A(𠮷)+…(𠮷)+Z$", ShortNames.Fit($"A{string.Concat(Enumerable.Repeat("𠮷", 100_000))}Z", 12));

    [Fact]
    public void Marks_do_not_pile_up_on_a_letter() =>
        Assert.Equal("x\u0301\u0301\u0301y", ShortNames.Fit($"x{new string('\u0301', 50)}y", 12));

    [Fact]
    public void Names_that_are_cut_to_the_same_text_get_their_numbers()
    {
        string end = new('W', 40);

        string[] names = ShortNames.Of([new("A", 0, 0, "A", 0), new($"{end}1{end}", 0, 0, "A", 0), new($"{end}2{end}", 0, 0, "A", 0)]);

        Assert.Equal(["A", "WWWWWW…WWWW #2", "WWWWWW…WWWW #3"], names);
    }

    private static Drawn Named(string name) => Drawn.Of(new Scenario(0, new([new(name, 0, 0, name, 1)]), new([])));
}
