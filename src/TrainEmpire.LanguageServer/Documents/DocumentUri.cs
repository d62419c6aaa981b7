using TrainEmpire.Semantics;

namespace TrainEmpire.LanguageServer.Documents;

/// <summary>A document's URI is only ever a name: its text comes from the client, so it need not be on a disk.</summary>
internal static class DocumentUri
{
    /// <summary>The same for each way to write a URI. Clients differ in what they escape, and in a drive letter's case.</summary>
    public static string KeyOf(string uri) => Uri.UnescapeDataString(uri) switch
    {
        ['f', 'i', 'l', 'e', ':', '/', '/', '/', var drive, ':', .. var path] => $"file:///{char.ToLowerInvariant(drive)}:{path}",
        var other => other,
    };

    /// <summary>The C# name that the file would get in a build.</summary>
    public static string CSharpNameOf(string uri) =>
        CSharpName.OfFile(Uri.UnescapeDataString(uri[(uri.IndexOf(':') + 1)..].Split('?', '#')[0]));
}
