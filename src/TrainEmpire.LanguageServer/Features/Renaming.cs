using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.LanguageServer.Documents;
using TrainEmpire.LanguageServer.Protocol;
using TrainEmpire.Semantics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.LanguageServer.Features;

/// <summary>Renames a station within its scenario, unless that would break the file or change what it means.</summary>
internal static class Renaming
{
    public static TextRange? NameAt(Snapshot snapshot, int index) => snapshot.Document.StationAt(index) is { } station
        ? snapshot.Lines.RangeOf(Navigation.Mentions(station).Last(span => span.Start <= index))
        : null;

    public static WorkspaceEdit Rename(Snapshot snapshot, int index, string name, CancellationToken cancellation)
    {
        if (snapshot.Document.StationAt(index) is not { } station || snapshot.Tree.ScenarioAt(index) is not { } scenario)
        {
            throw Refusal("Only a station can be renamed.");
        }

        if (!Lexer.IsName(name))
        {
            throw Refusal($"{Wording.Quote(name)} is no name: a name is one word, with no comma, semicolon, dash, # or square bracket.");
        }

        // Even one that differs in letter case could take over the other's uses.
        if (new StationTable(scenario).Find(NormalForm.Of(name)) is { } other && other.Declaration != station.Declaration)
        {
            throw Refusal($"There is already a station {Wording.Quote(other.Name)}, on line {other.Declaration.Line}.");
        }

        Edit[] edits = [.. Navigation.Mentions(station).Select(span => new Edit(span, name))];
        var renamed = TrainsReader.Read(snapshot.File.Name, Edit.Apply(snapshot.Tree.Text, edits), cancellation);
        return ErrorsIn(renamed) > ErrorsIn(snapshot.File)
            ? throw Refusal($"With a station {Wording.Quote(name)}, the lines of this file would be read differently.")
            : snapshot.Change(edits);
    }

    private static int ErrorsIn(TrainsFile file) => file.Problems.Count(problem => problem.IsError);

    private static ProtocolError Refusal(string message) => new(ProtocolError.RequestFailed, message);
}
