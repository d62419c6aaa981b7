using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Intrusions;

/// <summary>Text in a notation that is not ours. It is one fault, however much of it there is.</summary>
/// <param name="Cleared">What to read in its place, from the start on. It is as long, so that every place stays where it is.</param>
/// <param name="Spoilt">The lines whose scenarios get no score.</param>
internal sealed record Intrusion(Problem Error, int Start, string Cleared, IEnumerable<Line> Spoilt)
{
    /// <summary>Whether clearing it loses lines that count, so that errors in those scenarios may be false.</summary>
    public bool LosesLines { get; init; }

    /// <summary>A stretch of the text, with spaces for all but its line ends.</summary>
    public static string Blank(string text, int start, int end)
    {
        char[] characters = text.ToCharArray(start, end - start);
        return new string(Array.ConvertAll(characters, character => character is '\r' or '\n' ? character : ' '));
    }
}
