using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Slips;

/// <summary>The parts of the text around an error, each as the edit that would take it out.</summary>
internal sealed class Surroundings
{
    // How far from its error a slip is looked for, in characters.
    private const int Reach = 20;

    private readonly Line _line;
    private readonly Line[] _lines;
    private readonly int _start;
    private readonly int _end;

    public Surroundings(List<Line> lines, Place error)
    {
        int index = lines.FindIndex(line => line.Number == error.Line);
        (_line, _lines) = (lines[index], [.. lines.Take(index + 2).Skip(index - 1)]);
        var content = _line.Content.Place;
        (_start, _end) = (Math.Max(content.Start, error.Start - Reach), Math.Min(content.End, error.End + Reach));
    }

    public (int Start, int End) Span => (_start, _end);

    /// <summary>The error's line, between the one above and the one below.</summary>
    public IEnumerable<Edit> Lines => _lines.Select(line => Edit.Removal(line, line.Start, line.End - line.Start));

    /// <summary>Each without and with the spaces around it. One that would take a comment along is left out.</summary>
    public IEnumerable<Edit> LineBreaks =>
        from wide in _lines.Zip(_lines.Skip(1), Edit.Between)
        where string.IsNullOrWhiteSpace(wide.Removed)
        from edit in new[] { wide with { Start = wide.Top.End, End = wide.Bottom.Start }, wide }
        select edit;

    /// <summary>The empty places between the characters.</summary>
    public IEnumerable<Edit> Gaps => Enumerable.Range(_start, _end - _start + 1).Select(at => Edit.Removal(_line, at, 0));

    /// <summary>With the one behind the last token, which may be a '#' that was not meant.</summary>
    public IEnumerable<Edit> Characters => Gaps.Where(gap => gap.End < _line.End).Select(gap => gap with { End = gap.End + 1 });

    public IEnumerable<Edit> Separators => Characters.Where(character => !TokenCursor.IsPartOfWord(_line.Source[character.Start]));

    public IEnumerable<Edit> Tokens => _line.AllTokens()
        .Where(token => token.Place.End > _start && token.Place.Start < _end)
        .Select(token => Edit.Removal(_line, token.Place.Start, token.Place.Length));

    public IEnumerable<Edit> HeaderNumbers =>
        LineForms.Of(_line) == LineKind.Header ? Tokens.Where(token => TokenCursor.IsPartOfWord(token.Removed[0])) : [];

    /// <summary>A field is all that stands between two spaces, such as "0,1" or "A-B".</summary>
    public IEnumerable<Edit> Fields
    {
        get
        {
            var fields = new Stack<Edit>();
            foreach (var token in Tokens)
            {
                fields.Push(fields.Count > 0 && fields.Peek().End == token.Start ? token with { Start = fields.Pop().Start } : token);
            }

            return fields.Reverse();
        }
    }
}
