using TrainEmpire.Analysis;

namespace TrainEmpire.Tests.Ide.Features;

/// <summary>A document, and the place that a <c>$</c> marks in its text.</summary>
internal sealed record Cursor(TrainsDocument Document, int Index)
{
    public string Text => Document.Tree.Text;

    public static Cursor In(string marked) => new(TrainsReader.Open("Sample", marked.Replace("$", "")), marked.IndexOf('$'));
}
