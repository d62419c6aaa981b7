namespace TrainEmpire.Syntax;

/// <summary>Reads a scenario's description: the comment lines that start with <c>##</c>, directly above its name or header.</summary>
internal static class DescriptionComments
{
    public const string Marker = "##";

    /// <summary>The lines without the marker and one space after it, joined by line feeds. Empty if there are none.</summary>
    public static string Of(ScenarioSyntax scenario, SyntaxTree tree)
    {
        Stack<string> lines = [];
        PushLinesAbove(scenario.Header?.Line, tree, lines);
        PushLinesAbove(scenario.Name?.Line, tree, lines);
        return string.Join("\n", lines);
    }

    private static void PushLinesAbove(Line? line, SyntaxTree tree, Stack<string> lines)
    {
        if (line is null || !tree.IsSourceOf(line))
        {
            return;
        }

        for (var above = tree.Text.AsSpan(0, line.Start); !above.IsEmpty;)
        {
            above = above.Slice(0, above.Length - (above.EndsWith("\r\n".AsSpan()) ? 2 : 1));
            int start = above.LastIndexOfAny('\r', '\n') + 1;
            var comment = Trim(above.Slice(start));
            if (!comment.StartsWith(Marker.AsSpan()))
            {
                return;
            }

            comment = comment.Slice(Marker.Length);
            string text = comment.Slice(comment.StartsWith(" ".AsSpan()) ? 1 : 0).ToString();

            // A spreadsheet pads each row with empty cells.
            lines.Push(line.IsPasted ? text.TrimEnd(',', ';') : text);
            above = above.Slice(0, start);
        }
    }

    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty && Lexer.IsSpace(text[0]))
        {
            text = text.Slice(1);
        }

        while (!text.IsEmpty && Lexer.IsSpace(text[text.Length - 1]))
        {
            text = text.Slice(0, text.Length - 1);
        }

        return text;
    }
}
