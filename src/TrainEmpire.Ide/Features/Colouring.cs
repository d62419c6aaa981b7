using TrainEmpire.Syntax;

namespace TrainEmpire.Ide.Features;

internal enum TokenClass
{
    Comment,
    Number,
    Dash,
    Title,
    ScenarioName,
    Station,
}

/// <param name="Span">It lies within one line.</param>
internal readonly record struct ClassifiedToken(TextSpan Span, TokenClass Class, bool IsDeclaration = false);

/// <summary>Classifies words by their role. Unlike a grammar, the tree can tell a title from a route, and a station called 7 from a number.</summary>
internal static class Colouring
{
    /// <summary>The tokens of the lines that a span touches, and the comments above those lines, in the order of the text.</summary>
    public static IEnumerable<ClassifiedToken> In(SyntaxTree tree, TextSpan span)
    {
        foreach (var line in tree.Lines.SkipWhile(line => line.Line.End < span.Start))
        {
            foreach (var comment in CommentsIn(line.Line.LeadingTrivia))
            {
                yield return comment;
            }

            if (line.Line.Start > span.End)
            {
                yield break;
            }

            foreach (var token in TokensOf(line).Concat(CommentsIn(line.Line.TrailingTrivia)))
            {
                yield return token;
            }
        }

        foreach (var comment in CommentsIn(tree.EndTrivia))
        {
            yield return comment;
        }
    }

    private static IEnumerable<ClassifiedToken> TokensOf(LineSyntax line)
    {
        foreach (var node in line.Nodes)
        {
            if (!node.IsMissing && ClassOf(node) is { } tokenClass)
            {
                yield return new ClassifiedToken(node.Span, tokenClass, IsDeclaration: node.Role is Role.StationName or Role.ScenarioName);
            }
        }
    }

    private static TokenClass? ClassOf(Node node) => node switch
    {
        { NamesStation: true } => TokenClass.Station,
        { IsNumber: true } => TokenClass.Number,
        { Role: Role.Dash } => TokenClass.Dash,
        { Role: Role.Title } => TokenClass.Title,
        { Role: Role.ScenarioName } => TokenClass.ScenarioName,
        _ => null,
    };

    private static IEnumerable<ClassifiedToken> CommentsIn(IEnumerable<Trivia> trivia) =>
        from comment in trivia
        where comment.Kind == TriviaKind.Comment
        select new ClassifiedToken(new TextSpan(comment.Start, comment.Start + comment.Length), TokenClass.Comment);
}
