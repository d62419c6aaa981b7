using System.Globalization;
using System.Text;
using TrainEmpire.Diagnostics;
using TrainEmpire.Text;

namespace TrainEmpire.Locking;

/// <summary>
/// Reads the parts of JSON that a lock file has, as its caller asks for them. The compiler does not bring System.Text.Json along,
/// so a generator cannot count on it. Whatever is not expected throws a <see cref="LockFileException"/>.
/// </summary>
internal sealed class JsonReader(string text)
{
    private const int LongestExcerpt = 12;

    private int _index;
    private int _line = 1;
    private int _lineStart;

    /// <summary>The place of the next token.</summary>
    public SourceSpan Next
    {
        get
        {
            SkipWhiteSpace();
            return new SourceSpan(_index, 0, _line, _index - _lineStart + 1);
        }
    }

    /// <summary>Steps through an object. The caller reads a value after each member.</summary>
    /// <param name="names">The members that the object may have, each once and in any order.</param>
    /// <param name="optional">The one member that may be missing.</param>
    public IEnumerable<string> Members(string[] names, string? optional = null)
    {
        var start = Next;
        int seen = 0;
        for (bool hasMore = Open('{', '}'); hasMore; hasMore = Continue('}'))
        {
            var place = Next;
            string name = ReadString();
            int member = Array.IndexOf(names, name);
            if (member < 0 || (seen & (1 << member)) != 0)
            {
                throw new LockFileException(place, $"the member {Wording.Quote(name)} is {(member < 0 ? "unknown" : "repeated")}");
            }

            seen |= 1 << member;
            Expect(':');
            yield return name;
        }

        for (int member = 0; member < names.Length; member++)
        {
            if ((seen & (1 << member)) == 0 && names[member] != optional)
            {
                throw new LockFileException(start, $"the member '{names[member]}' is missing");
            }
        }
    }

    /// <summary>Steps through an array, and gives the place of each item. The caller reads the item.</summary>
    public IEnumerable<SourceSpan> Items()
    {
        for (bool hasMore = Open('[', ']'); hasMore; hasMore = Continue(']'))
        {
            yield return Next;
        }
    }

    public long ReadWholeNumber(long most)
    {
        var start = Next;
        long number = 0;
        for (; _index < text.Length && text[_index] is >= '0' and <= '9'; _index++)
        {
            int digit = text[_index] - '0';
            number = number <= (most - digit) / 10
                ? (10 * number) + digit
                : throw new LockFileException(start, $"a number is past the limit of {Wording.Number(most)}");
        }

        return _index > start.Start ? number : throw Unexpected("a whole number that is not negative");
    }

    public string? ReadStringOrNull()
    {
        const string Null = "null";
        if (string.CompareOrdinal(text, Next.Start, Null, 0, Null.Length) != 0)
        {
            return ReadString();
        }

        _index += Null.Length;
        return null;
    }

    public string ReadString()
    {
        if (!Take('"'))
        {
            throw Unexpected("a string");
        }

        StringBuilder? unescaped = null;
        for (int start = _index; _index < text.Length && text[_index] >= ' ';)
        {
            char character = text[_index++];
            if (character == '"')
            {
                int length = _index - 1 - start;
                return unescaped?.Append(text, start, length).ToString() ?? text.Substring(start, length);
            }

            if (character == '\\')
            {
                (unescaped ??= new()).Append(text, start, _index - 1 - start).Append(ReadEscape());
                start = _index;
            }
        }

        throw Unexpected("the end of the string");
    }

    public void ReadEnd()
    {
        if (Next.Start < text.Length)
        {
            throw Unexpected("the end of the file");
        }
    }

    private char ReadEscape()
    {
        const string Letters = "\"\\/bfnrt", Meanings = "\"\\/\b\f\n\r\t";
        if (_index < text.Length && Letters.IndexOf(text[_index]) is >= 0 and int letter)
        {
            _index++;
            return Meanings[letter];
        }

        if (_index + 4 < text.Length && text[_index] == 'u'
            && ushort.TryParse(text.Substring(_index + 1, 4), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ushort code))
        {
            _index += 5;
            return (char)code;
        }

        throw Unexpected("an escape of JSON");
    }

    /// <returns>Whether anything stands between the brackets.</returns>
    private bool Open(char opening, char closing)
    {
        Expect(opening);
        return !Take(closing);
    }

    private bool Continue(char closing) => Take(',') || (Take(closing) ? false : throw Unexpected($"',' or '{closing}'"));

    private void Expect(char mark)
    {
        if (!Take(mark))
        {
            throw Unexpected($"'{mark}'");
        }
    }

    private bool Take(char mark)
    {
        SkipWhiteSpace();
        bool isThere = _index < text.Length && text[_index] == mark;
        _index += isThere ? 1 : 0;
        return isThere;
    }

    private void SkipWhiteSpace()
    {
        while (_index < text.Length && text[_index] is ' ' or '\t' or '\r' or '\n')
        {
            if (text[_index++] == '\n')
            {
                (_line, _lineStart) = (_line + 1, _index);
            }
        }
    }

    private LockFileException Unexpected(string expected)
    {
        string rest = text.Substring(_index).TrimEnd();
        string found = rest.Substring(0, Math.Min(rest.Length, LongestExcerpt)).Split('\r', '\n')[0];
        string cause = string.IsNullOrWhiteSpace(text) ? "it is empty"
            : MergeConflict.MarkAt(text, _index) is not null ? "it has a merge conflict"
            : IsCutShort(rest) ? "it is cut short"
            : $"{expected} is expected, but {(found.Length == 0 ? "the line ends" : $"{Wording.Quote(found)} stands there")}";
        return new LockFileException(new SourceSpan(_index, 0, _line, _index - _lineStart + 1), cause);
    }

    /// <summary>Whether the text ends here, or in the middle of <c>null</c> or of an escape.</summary>
    private bool IsCutShort(string rest) =>
        rest is "" or "n" or "nu" or "nul" || (rest.Length < 5 && rest[0] == 'u' && _index > 0 && text[_index - 1] == '\\');
}
