using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Ide.Features;

/// <summary>The edits of a rename, or the sentence that says why it is refused.</summary>
internal sealed record RenameResult(Edit[] Edits, string? Refusal = null);

/// <summary>Renames a station within its scenario, unless that would break the file or change what it means.</summary>
internal static class Renaming
{
    /// <returns>Null if no station is named at the index.</returns>
    public static SourceSpan? NameAt(TrainsDocument document, int index) =>
        Navigation.MentionsAt(document, index).Select(mention => (SourceSpan?)mention.Span).LastOrDefault(span => span?.Start <= index);

    public static RenameResult Rename(TrainsDocument document, int index, string name, CancellationToken cancellation = default)
    {
        if (document.StationAt(index) is not { } station || document.Tree.ScenarioAt(index) is not { } scenario)
        {
            return Refused("Only a station can be renamed.");
        }

        if (!Lexer.IsName(name))
        {
            return Refused($"{Wording.Quote(name)} is no name: a name is one word, with no comma, semicolon, dash, # or square bracket.");
        }

        // Find also matches a station whose name differs only in letter case, as the new name could take over that station's uses.
        if (new StationTable(scenario).Find(NormalForm.Of(name)) is { } other && other.Declaration != station.Declaration)
        {
            return Refused($"There is already a station {Wording.Quote(other.Name)}, on line {other.Declaration.Line}.");
        }

        Edit[] edits = [.. Navigation.MentionsAt(document, index).Select(mention => new Edit(mention.Span, name))];
        var renamed = TrainsReader.Read(document.File.Name, Edit.Apply(document.Tree.Text, edits), cancellation);
        return renamed.Errors.Count() > document.File.Errors.Count()
            ? Refused($"With a station {Wording.Quote(name)}, the lines of this file would be read differently.")
            : new RenameResult(edits);
    }

    private static RenameResult Refused(string why) => new([], why);
}
