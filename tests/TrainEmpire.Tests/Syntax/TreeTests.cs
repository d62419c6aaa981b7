using TrainEmpire.Analysis;
using TrainEmpire.Syntax;

namespace TrainEmpire.Tests.Syntax;

public class TreeTests
{
    [Fact]
    public void Each_line_has_its_kind()
    {
        var tree = TreeOf("My map\n2\n\n[One]\n1,1,0 # tiny\nA 0,0 A 1\nA\nnotes here\n0,0,0");

        Assert.Equal([LineKind.Title, LineKind.Count], tree.Preamble.Select(line => line.Kind));
        Assert.Equal(
            ["Name Header Station Route Stray", "Header"],
            tree.Scenarios.Select(scenario => string.Join(' ', scenario.Lines.Select(line => line.Kind))));
    }

    [Theory]
    [InlineData(3, "B -1, 2 C 10", "StationName(B) X(-1) Comma(,) Y(2) Destination(C) Value(10)")]
    [InlineData(3, "B 0,1 C", "StationName(B) X(0) Comma(,) Y(1) Destination(C) Value()")]
    [InlineData(3, "B 0,1 C 10 or so", "StationName(B) X(0) Comma(,) Y(1) Destination(C) Value(10) Skipped(or so)")]
    [InlineData(1, "5,2", "StationCount(5) Comma(,) RouteCount(2) Comma() Fuel()")]
    [InlineData(7, "A-B to B-", "Start() Stop(A) Dash(-) Stop(B) Skipped(to) Stop(B) Dash(-) Stop()")]
    [InlineData(3, "\"B\",(0,1),C,10", "StationName(B) X(0) Y(1) Destination(C) Value(10)")]
    public void Missing_and_skipped_tokens_are_nodes(int line, string text, string nodes) => Assert.Equal(
        nodes,
        string.Join(' ', TreeOf(Markup.ExampleWith(line, text)).Lines.ElementAt(line - 1).Nodes.Select(node => $"{node.Role}({node.Text})")));

    [Fact]
    public void What_stands_between_tokens_is_trivia()
    {
        var tree = TreeOf("# top\r\n\n\"0\", 0,0 # end\n");
        var line = Assert.Single(tree.Lines).Line;

        Assert.Equal("Comment LineEnd LineEnd", KindsOf(line.LeadingTrivia));
        Assert.Equal("Ignored Space", KindsOf(line[1].LeadingTrivia));
        Assert.Equal("Space Comment", KindsOf(line.TrailingTrivia));
        Assert.Equal("LineEnd", KindsOf(tree.EndTrivia));

        static string KindsOf(IEnumerable<Trivia> trivia) => string.Join(' ', trivia.Select(piece => piece.Kind));
    }

    [Theory]
    [InlineData("\0binary")]
    [InlineData("A A->B\n<<<<<<< a\n// b\n=======\n>>>>>>> c\n5,2\n,3")]
    public void A_text_that_is_refused_or_repaired_prints_back_as_it_is(string text) => Assert.Equal(text, TreeOf(text).ToString());

    private static SyntaxTree TreeOf(string text) => TrainsReader.Open("Test", text).Tree;
}
