using TrainEmpire.Syntax;

namespace TrainEmpire.Ide.Features;

internal readonly record struct Fold(TextSpan Span, bool IsComment);

/// <summary>The parts of a file that an editor can collapse: scenarios, and comments on consecutive lines.</summary>
internal static class Folding
{
    /// <returns>The folds in the order of their starts. Each covers two lines or more.</returns>
    public static Fold[] Of(SyntaxTree tree)
    {
        var scenarios = tree.Scenarios.Where(scenario => scenario.Lines.Count > 1).Select(scenario => new Fold(Outline.SpanOf(scenario), IsComment: false));
        var comments = tree.Lines.Select(line => line.Line.LeadingTrivia).Append(tree.EndTrivia).SelectMany(CommentBlocksIn);
        return [.. scenarios.Concat(comments).OrderBy(fold => fold.Span.Start)];
    }

    private static IEnumerable<Fold> CommentBlocksIn(IEnumerable<Trivia> trivia)
    {
        List<List<Trivia>> blocks = [];
        int lineEnds = 0;
        foreach (var piece in trivia)
        {
            lineEnds += piece.Kind == TriviaKind.LineEnd ? 1 : 0;
            if (piece.Kind == TriviaKind.Comment)
            {
                // Two line ends since the last comment make a blank line, which starts a new block.
                if (blocks.Count == 0 || lineEnds > 1)
                {
                    blocks.Add([]);
                }

                blocks[^1].Add(piece);
                lineEnds = 0;
            }
        }

        return
            from block in blocks
            where block.Count > 1
            select new Fold(new TextSpan(block[0].Start, block[^1].Start + block[^1].Length), IsComment: true);
    }
}
