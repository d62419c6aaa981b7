using TrainEmpire.Analysis;
using TrainEmpire.Ide.Features;

namespace TrainEmpire.Tests.Ide.Features;

public class FoldingTests
{
    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void Comments_fold_together_until_a_blank_line(string lineEnd)
    {
        string text = "# a\n  # b\n\n# alone\n\n1,0,1 # behind\n# c\nA 0,0 A 1\n# d\n# e".Replace("\n", lineEnd);

        var folds = Folding.Of(TrainsReader.Open("Sample", text).Tree);

        Assert.Equal(
            [("# a\n  # b", true), ("1,0,1 # behind\n# c\nA 0,0 A 1", false), ("# d\n# e", true)],
            folds.Select(fold => (text[fold.Span.Start..fold.Span.End].ReplaceLineEndings("\n"), fold.IsComment)));
    }
}
