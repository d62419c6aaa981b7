namespace TrainEmpire.Syntax;

internal enum TriviaKind
{
    Space,
    LineEnd,
    Comment,

    /// <summary>The punctuation of a pasted file, or text past the limit of lines.</summary>
    Ignored,
}

/// <summary>Text between tokens. It is not stored, but found again from the gaps between the tokens.</summary>
internal readonly record struct Trivia(TriviaKind Kind, int Start, int Length)
{
    public static IEnumerable<Trivia> In(string text, int start, int end)
    {
        for (int at = start; start < end; start = at)
        {
            var kind = KindOf(text[at++]);
            while (at < end && kind switch
            {
                TriviaKind.LineEnd => text[at - 1] == '\r' && text[at] == '\n',
                TriviaKind.Comment => KindOf(text[at]) != TriviaKind.LineEnd,
                _ => KindOf(text[at]) == kind,
            })
            {
                at++;
            }

            yield return new Trivia(kind, start, at - start);
        }
    }

    private static TriviaKind KindOf(char character) =>
        character is '\r' or '\n' ? TriviaKind.LineEnd
        : character == '#' ? TriviaKind.Comment
        : Lexer.IsSpace(character) ? TriviaKind.Space
        : TriviaKind.Ignored;
}
