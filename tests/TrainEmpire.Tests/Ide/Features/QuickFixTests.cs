using TrainEmpire.Analysis;
using TrainEmpire.Ide.Features;

namespace TrainEmpire.Tests.Ide.Features;

public class QuickFixTests
{
    private const string Text = "2,1,2\r\nLeon 0,0 Luga 5\r\nLugo 0,1 Leom 3\r\nLeon Leon-Lugo";

    [Theory]
    [InlineData("0,0", "Change to 'Lugo'")]
    [InlineData("Leon 0,0 Luga 5\r\n", "Change to 'Lugo'")]
    [InlineData("5\r\nLugo 0,1 Leom", "Change to 'Leon', Change to 'Lugo'")]
    [InlineData("Leon-Lugo", "")]
    public void The_fixes_on_the_selected_lines_are_offered_and_those_in_the_selection_come_first(string selected, string titles)
    {
        int start = Text.IndexOf(selected, StringComparison.Ordinal);

        var fixes = QuickFixes.In(TrainsReader.Open("Sample", Text), new TextSpan(start, start + selected.Length));

        Assert.Equal(titles, string.Join(", ", fixes.Select(found => found.Fix.Title)));
    }
}
