using System.Text.Json.Nodes;
using TrainEmpire.LanguageServer.Documents;

namespace TrainEmpire.Tests.LanguageServer;

public sealed class SavedResultTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_score_follows_the_lock_file_as_it_comes_changes_and_goes()
    {
        string uri = new Uri(_folder.Write("my levels/sample.trains", Example.Text)).AbsoluteUri;
        using var editor = new Editor();
        editor.Initialize();
        Assert.Empty(Warnings(editor.Open(Example.Text, uri)));
        AwaitScore("Score 20");

        Assert.Empty(Replace(LockText.Forged(Example.Text)));
        AwaitScore("Score 0");

        Assert.Contains("its score is 25, but its plan earns 20", (string)Assert.Single(Replace(LockText.Damaged("score")))["message"]);
        AwaitScore("Score 20");

        Assert.Contains("at line 8, it has a merge conflict", (string)Assert.Single(Replace(LockText.Damaged("conflict")))["message"]);

        File.Delete(_folder.PathOf("trains.lock.json"));
        Assert.Empty(Warnings(editor.Diagnostics()));

        static IEnumerable<JsonNode> Warnings(JsonArray diagnostics) => diagnostics.Where(found => (int)found["severity"] == 2);

        IEnumerable<JsonNode> Replace(string text)
        {
            File.Move(_folder.Write("new.json", text), _folder.PathOf("trains.lock.json"), overwrite: true);
            return Warnings(editor.Diagnostics());
        }

        void AwaitScore(string score)
        {
            while (!editor.Lenses(uri)[0].StartsWith($"{score} ", StringComparison.Ordinal))
            {
                editor.Receive(message => (string)message["method"] == "$/trainEmpire/didSolve");
            }
        }
    }

    [Theory]
    [InlineData("file:///my%20levels/a.trains", "/my levels/a.trains", "/my levels/a.trains")]
    [InlineData("file:///c%3A/game/a.trains", "/c:/game/a.trains", "c:/game/a.trains")]
    [InlineData("file://server/share/a.trains", null, "//server/share/a.trains")]
    [InlineData("git:/game/a.trains?ref", null, null)]
    [InlineData("untitled:Untitled-1", null, null)]
    [InlineData("file:///a%00.trains", null, null)]
    public void Only_a_document_on_a_disk_has_a_path_to_look_for_a_lock_file_from(string uri, string onUnix, string onWindows) =>
        Assert.Equal((onUnix, onWindows), (DocumentUri.PathOf(uri, isWindows: false), DocumentUri.PathOf(uri, isWindows: true)));
}
