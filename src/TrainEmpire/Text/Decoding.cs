using System.Text;

namespace TrainEmpire.Text;

/// <summary>Turns bytes into text, and recognises what a wrong encoding leaves there.</summary>
internal static class Decoding
{
    /// <summary>The replacement character, which stands for bytes that could not be decoded.</summary>
    public const char Lost = '\uFFFD';

    public const string WhyLost = "the file's encoding is neither UTF-8 nor UTF-16 with a byte-order mark";

    /// <summary>Decodes by the byte-order mark, or else as UTF-8.</summary>
    /// <param name="marked">The encoding whose mark stands at the start, if one does.</param>
    public static string Decode(byte[] bytes, int length, out Encoding? marked)
    {
        marked = new[] { Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF8 }
            .FirstOrDefault(candidate => bytes.AsSpan(0, length).StartsWith(candidate.GetPreamble()));
        int mark = marked?.GetPreamble().Length ?? 0;
        return (marked ?? Encoding.UTF8).GetString(bytes, mark, length - mark);
    }

    public static string? WhyUnreadable(string text)
    {
        if (text.IndexOf('\0') < 0)
        {
            return null;
        }

        // In UTF-16, every other byte of an ASCII character is zero. UTF-32 gives the same pattern here, because its
        // byte-order mark starts like that of UTF-16 and so it was decoded as that.
        string sample = text.Substring(0, Math.Min(text.Length, 1024));
        bool isUtf16 = !sample.Contains("\0\0") && 5 * sample.Count(character => character == '\0') > sample.Length;
        return isUtf16
            ? "the file's encoding seems to be UTF-16 with no byte-order mark, or UTF-32; save it as UTF-8"
            : "the file is binary, or in an encoding other than UTF-8 and UTF-16; save it as UTF-8 text";
    }
}
