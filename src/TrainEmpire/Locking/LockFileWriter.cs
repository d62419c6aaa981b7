using System.Text;
using static System.FormattableString;

namespace TrainEmpire.Locking;

/// <summary>Gives the one text that a set of entries has. No two entries share a line, so a diff shows only those that changed.</summary>
internal static class LockFileWriter
{
    private static readonly char[] Digits = [.. "0123456789"];

    public static string Write(IEnumerable<LockEntry> entries)
    {
        // A shorter name comes first among those that differ only in a final number, so that Case2 stands before Case10.
        var sorted = entries
            .OrderBy(entry => entry.File, StringComparer.Ordinal)
            .ThenBy(entry => entry.Name.TrimEnd(Digits), StringComparer.Ordinal)
            .ThenBy(entry => entry.Name.Length)
            .ThenBy(entry => entry.Name, StringComparer.Ordinal);
        var text = new StringBuilder(Invariant($"{{\n  \"version\": {LockFile.Version},\n  \"solverRevision\": {Solver.Revision},\n"));
        AppendList(text, "  ", "scenarios", sorted, entry => AppendEntry(text, entry));
        return text.Append("}\n").ToString();
    }

    private static void AppendEntry(StringBuilder text, LockEntry entry)
    {
        const string Indent = "      ";
        text.Append("{\n");
        AppendMember("file", Quoted(entry.File));
        AppendMember("name", Quoted(entry.Name));
        AppendMember("score", entry.Solution.Score);
        AppendMember("bound", entry.Solution.Bound);
        if (entry.SearchLimit is { } limit)
        {
            AppendMember("searchLimit", limit);
        }

        AppendMember("fingerprint", Quoted(entry.Fingerprint));
        AppendMember("digest", Quoted(entry.Digest));
        AppendList(text, Indent, "plan", entry.Solution.Plan, move => text.Append(Invariant(
            $"{{ \"train\": {move.Train}, \"from\": {Quoted(move.From)}, \"to\": {Quoted(move.To)}, \"wagon\": {Quoted(move.Wagon)} }}")));
        text.Append("    }");

        void AppendMember(string name, object value) => text.Append(Invariant($"{Indent}\"{name}\": {value},\n"));
    }

    /// <summary>Appends an object's last member, an array with each item on lines of its own.</summary>
    private static void AppendList<T>(StringBuilder text, string indent, string name, IEnumerable<T> items, Action<T> appendItem)
    {
        text.Append(indent).Append('"').Append(name).Append("\": [");
        bool isEmpty = true;
        foreach (var item in items)
        {
            text.Append(isEmpty ? "\n" : ",\n").Append(indent).Append("  ");
            appendItem(item);
            isEmpty = false;
        }

        text.Append(isEmpty ? "]\n" : $"\n{indent}]\n");
    }

    private static string Quoted(string? value)
    {
        if (value is null)
        {
            return "null";
        }

        var quoted = new StringBuilder("\"");
        for (int i = 0; i < value.Length; i++)
        {
            _ = char.IsSurrogatePair(value, i) ? quoted.Append(value[i]).Append(value[++i])
                : value[i] is '"' or '\\' ? quoted.Append('\\').Append(value[i])
                : NeedsEscape(value[i]) ? quoted.Append(Invariant($"\\u{(int)value[i]:x4}"))
                : quoted.Append(value[i]);
        }

        return quoted.Append('"').ToString();
    }

    /// <summary>
    /// Control characters, lone surrogates, and what is invisible or reorders a line in a review. The list is spelt out because
    /// the runtime's Unicode tables differ between machines.
    /// </summary>
    private static bool NeedsEscape(char character) => character
        is < ' ' or (>= '\u007F' and <= '\u009F') or (>= '\u200B' and <= '\u200F') or (>= '\u2028' and <= '\u202E')
        or (>= '\u2060' and <= '\u2069') or (>= '\uD800' and <= '\uDFFF') or '\uFEFF' or >= '\uFFFD';
}
