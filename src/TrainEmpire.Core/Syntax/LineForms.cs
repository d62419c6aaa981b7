using System.Text.RegularExpressions;

namespace TrainEmpire.Core.Syntax;

/// <summary>Tells whether a line is well formed, and as what, by the kinds of its tokens alone.</summary>
internal static class LineForms
{
    // 0 stands for a number, and w for any other word. A route with no connection is left out: any word would pass for one.
    private static readonly (LineKind Kind, Regex Form)[] Forms =
    [
        (LineKind.Name, new(@"^\[[w0]\]$")),
        (LineKind.Header, new("^0(,0,0)?$")),
        (LineKind.Station, new("^[w0]-?0,-?0[w0]0$")),
        (LineKind.Route, new("^[w0]([w0](-[w0])+)+$")),
    ];

    public static LineKind Of(Line line)
    {
        string symbols = new([.. line.AllTokens().Select(SymbolOf)]);
        return Array.Find(Forms, candidate => candidate.Form.IsMatch(symbols)).Kind;
    }

    private static char SymbolOf(Token token) => token.Kind switch
    {
        TokenKind.Comma => ',',
        TokenKind.Dash => '-',
        TokenKind.OpenBracket => '[',
        TokenKind.CloseBracket => ']',
        _ => token.LooksNumeric ? '0' : 'w',
    };
}
