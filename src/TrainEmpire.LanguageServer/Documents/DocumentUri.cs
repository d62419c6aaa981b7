using System.Text.RegularExpressions;
using TrainEmpire.Semantics;

namespace TrainEmpire.LanguageServer.Documents;

/// <summary>
/// Reads a document's URI. <see cref="Uri"/> is of no use here: it refuses some that editors send, and it misreads the escaped
/// colon that VS Code writes behind a drive letter.
/// </summary>
internal static partial class DocumentUri
{
    /// <summary>
    /// A key that is the same for each spelling of a URI. Clients differ in what they escape, in the case of a drive letter or a
    /// host, and in how they write that there is no host.
    /// </summary>
    public static string KeyOf(string uri)
    {
        var (scheme, host, path, rest) = PartsOf(uri);
        return $"{scheme}://{host}{(HasDrive(path) ? $"/{char.ToLowerInvariant(path[1])}{path[2..]}" : path)}{rest}";
    }

    /// <summary>The C# name that the file would get in a build.</summary>
    public static string CSharpNameOf(string uri) => CSharpName.OfFile(PartsOf(uri) is { Path: not "" and var path } ? path : PartsOf(uri).Host);

    /// <summary>The path of a document on a disk, or null for one that has none, such as an unsaved text or the old side of a diff.</summary>
    public static string? PathOf(string uri, bool isWindows) => PartsOf(uri) switch
    {
        var (scheme, _, path, _) when scheme != "file" || !path.StartsWith('/') || path.Contains('\0') => null,
        (_, "", var path, _) => isWindows && HasDrive(path) ? path[1..] : path,
        var (_, host, path, _) => isWindows ? $"//{host}{path}" : null,
    };

    private static bool HasDrive(string path) => path is ['/', var drive, ':', ..] && char.IsAsciiLetter(drive);

    private static (string Scheme, string Host, string Path, string QueryAndFragment) PartsOf(string uri)
    {
        var parts = Syntax().Match(uri).Groups;
        string scheme = Part("scheme").ToLowerInvariant(), host = Part("host").ToLowerInvariant();
        return (scheme, (scheme, host) is ("file", "localhost") ? "" : host, Part("path"), Part("rest"));

        string Part(string name) => Uri.UnescapeDataString(parts[name].Value);
    }

    /// <summary>The generic syntax of RFC 3986. It matches any text.</summary>
    [GeneratedRegex("^(?:(?<scheme>[^:/?#]+):)?(?://(?<host>[^/?#]*))?(?<path>[^?#]*)(?<rest>.*)", RegexOptions.Singleline)]
    private static partial Regex Syntax();
}
