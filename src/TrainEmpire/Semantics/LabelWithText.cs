using TrainEmpire.Diagnostics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Semantics;

/// <summary>A line such as <c>[Intro] First steps</c>, which was probably meant as a scenario's name and its description.</summary>
/// <param name="Name">The text between the brackets, joined into one word.</param>
internal sealed record LabelWithText(SyntaxTree Tree, Line Line, string Name, string Description)
{
    /// <summary>Null if the line has another form, or is not in the text as it stands.</summary>
    public static LabelWithText? Of(Line line, SyntaxTree tree)
    {
        Node[] nodes = [.. Grammar.Parse(line, LineKind.Name)];
        if (!tree.IsSourceOf(line) || nodes.Any(node => node.IsMissing) || nodes.Last().Role != Role.Skipped)
        {
            return null;
        }

        string name = nodes[1].Count == 1 ? nodes[1].Text : CSharpName.PascalCase(nodes[1].Text);
        return new LabelWithText(tree, line, name, nodes.Last().Text.TrimStart([' ', ':', .. Lexer.Dashes]));
    }

    /// <summary>
    /// The fix that deletes this line, and writes the description and the name above a header. A comment at the line's end is kept.
    /// It is a guess, because the text may be a title after all, and the name changes the generated code.
    /// </summary>
    public Fix MoveAbove(Line header)
    {
        string text = Tree.Text, description = Description.Length == 0 ? "" : $"{DescriptionComments.Marker} {Description}{Tree.LineEnd}";
        int comment = text.IndexOf('#', Line.Span.End, Line.End - Line.Span.End);
        int nextLine = Line.End + (text.AsSpan(Line.End).StartsWith("\r\n".AsSpan()) ? 2 : 1);
        Edit deletion = Edit.Between(Line.Start, comment >= 0 ? comment : nextLine);
        Edit insertion = new(header.Start, 0, $"{description}[{Name}]{Tree.LineEnd}");
        string title = $"Make it a description and the name {Wording.Quote(Name)}";
        return new Fix(title, new ValueList<Edit>([deletion, insertion])).SafeIf(false);
    }
}
