using System.Text.Json;
using System.Text.Json.Nodes;
using StreamJsonRpc.Protocol;
using TrainEmpire.Diagnostics;
using TrainEmpire.Ide.Features;
using TrainEmpire.Ide.Solving;
using TrainEmpire.LanguageServer.Documents;
using TrainEmpire.LanguageServer.Protocol;
using TrainEmpire.LanguageServer.Translation;
using TrainEmpire.LanguageServer.Transport;

namespace TrainEmpire.LanguageServer;

/// <summary>
/// The commands that the server runs for a client which has no means of its own: showing a plan when a code lens is clicked, and
/// applying a fix. The first argument of each is the document's URI.
/// </summary>
/// <param name="lensCommand">The client's own command for code lenses, if it has one.</param>
internal sealed class Commands(Channel channel, ClientCapabilities client, string? lensCommand, Searches searches)
{
    private const string ShowPlan = "trainEmpire.showPlan";
    private const string ApplyFix = "trainEmpire.applyFix";

    /// <summary>The commands that this client needs.</summary>
    public string[] Names =>
        [.. new[] { lensCommand is null ? ShowPlan : null, client is { TakesCodeActionLiterals: false, AppliesEdits: true } ? ApplyFix : null }.OfType<string>()];

    public static string UriOf(ExecuteCommandParams call) => call.Arguments?.FirstOrDefault().AsString() ?? throw Invalid(call);

    public CodeLens LensFor(Snapshot snapshot, ScoreLine score)
    {
        var range = snapshot.Lines.RangeOf(score.Span);
        return new CodeLens(range, new CommandCall(score.Text, lensCommand ?? ShowPlan, new JsonArray(snapshot.Uri, range.Start.Line)));
    }

    /// <returns>None if the client cannot apply the edit that the command would send.</returns>
    public CommandCall[] CallsFor(Snapshot snapshot, (Problem Problem, Fix Fix)[] fixes) =>
    [
        .. from found in fixes
           where client.AppliesEdits
           let number = snapshot.Document.File.Problems.TakeWhile(problem => !ReferenceEquals(problem, found.Problem)).Count()
           select new CommandCall(found.Fix.Title, ApplyFix, new JsonArray(snapshot.Uri, snapshot.Version, number)),
    ];

    public void Run(ExecuteCommandParams call, Snapshot snapshot)
    {
        switch (call)
        {
            case { Command: ShowPlan, Arguments: [_, var line] } when line.AsInt32() is { } number:
                ShowPlanAt(snapshot, number);
                break;
            case { Command: ApplyFix, Arguments: [_, var version, var problem] } when problem.AsInt32() is { } number:
                Apply(snapshot, version, number);
                break;
            default:
                throw Invalid(call);
        }
    }

    private static ProtocolError Invalid(ExecuteCommandParams call) =>
        new(JsonRpcErrorCode.InvalidParams, $"There is no command {Wording.Quote(call.Command)} that takes these arguments.");

    private void ShowPlanAt(Snapshot snapshot, int line)
    {
        int endOfLine = snapshot.Lines.IndexOf(new TextPosition(line, int.MaxValue));
        if (snapshot.Document.Tree.ScenarioAt(endOfLine) is { } scenario
            && Hovers.At(snapshot.Document, scenario.First.Span.Start, searches, new Markup(isMarkdown: false)) is { } tooltip)
        {
            channel.ShowMessage(MessageType.Info, tooltip.Text);
        }
    }

    private void Apply(Snapshot snapshot, JsonElement version, int problem)
    {
        if (version.AsInt32() != snapshot.Version || snapshot.Document.File.Problems.ElementAtOrDefault(problem)?.Fix is not { } fix)
        {
            throw new ProtocolError(ProtocolError.ContentModified, "The text has changed since this fix was offered.");
        }

        channel.Ask("workspace/applyEdit", new ApplyWorkspaceEditParams(fix.Title, new Translator(snapshot, client).WorkspaceEdit(fix.Edits)));
    }
}
