using System.Text;
using System.Text.Unicode;
using TrainEmpire.Text;

namespace TrainEmpire.Ide.Editing;

/// <summary>A file's bytes and their text. Edits are accepted in the bytes, so those that could not be decoded survive.</summary>
internal sealed class EncodedText
{
    private readonly Encoding? _marked;

    public EncodedText(byte[] bytes) => (Bytes, Text) = (bytes, Decoding.Decode(bytes, bytes.Length, out _marked));

    public byte[] Bytes { get; }

    public string Text { get; }

    private Encoding Encoding => _marked ?? Encoding.UTF8;

    /// <summary>
    /// Whether an edit can be written. A file in an unknown code page can take only ASCII, and a letter that was lost
    /// in decoding cannot be written to any file.
    /// </summary>
    public bool CanTake(Edit edit) =>
        Ascii.IsValid(edit.NewText) || (!edit.NewText.Contains(Decoding.Lost) && (Encoding is UnicodeEncoding || Utf8.IsValid(Bytes)));

    public EncodedText With(IEnumerable<Edit> edits)
    {
        var edited = new MemoryStream();
        int index = 0, offset = _marked?.Preamble.Length ?? 0;
        edited.Write(Bytes, 0, offset);
        foreach (var edit in edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.Length))
        {
            int start = Skip(offset, edit.Start - index);
            edited.Write(Bytes, offset, start - offset);
            edited.Write(Encoding.GetBytes(edit.NewText));
            (index, offset) = (edit.End, Skip(start, edit.Length));
        }

        edited.Write(Bytes, offset, Bytes.Length - offset);
        return new EncodedText(edited.ToArray());
    }

    /// <summary>The byte offset that lies a number of UTF-16 units after the given one.</summary>
    private int Skip(int offset, int units)
    {
        if (Encoding is UnicodeEncoding)
        {
            return Math.Min(offset + (2 * units), Bytes.Length);
        }

        while (units > 0)
        {
            _ = Rune.DecodeFromUtf8(Bytes.AsSpan(offset), out var character, out int length);
            (offset, units) = (offset + length, units - character.Utf16SequenceLength);
        }

        return offset;
    }
}
