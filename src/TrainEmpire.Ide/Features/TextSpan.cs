using TrainEmpire.Text;

namespace TrainEmpire.Ide.Features;

/// <summary>The part of a text between two indexes. Unlike a <see cref="SourceSpan"/>, it may cover several lines.</summary>
internal readonly record struct TextSpan(int Start, int End)
{
    public static implicit operator TextSpan(SourceSpan span) => new(span.Start, span.End);
}
