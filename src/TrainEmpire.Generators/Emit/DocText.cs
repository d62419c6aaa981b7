using TrainEmpire.Diagnostics;

namespace TrainEmpire.Generators.Emit;

/// <summary>Puts users' text into XML doc comments, as text and on one line.</summary>
internal static class DocText
{
    public static string Escape(string text) =>
        Wording.Printable(text.Replace('\t', ' ')).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    /// <summary>A station's name in code font, shortened if it is long.</summary>
    public static string Name(string name) => Path(Wording.Shortened(name));

    public static string Path(string path) => $"<c>{Escape(path)}</c>";
}
