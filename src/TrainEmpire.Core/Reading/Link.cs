using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>One connection of a chain.</summary>
/// <param name="BeforeChain">The token before the chain, if this is its first link.</param>
internal readonly record struct Link(Token From, Token To, Token? BeforeChain, Token After)
{
    /// <summary>Takes the link out, and leaves each name that a neighbouring link needs.</summary>
    public Fix Removal()
    {
        string title = $"Remove {From.Through(To).Quoted}";
        return (BeforeChain, IsLast: After.Kind != TokenKind.Dash) switch
        {
            ({ IsEnd: false } before, IsLast: true) => new Fix(title, before.Place.Behind.Through(To.Place), ""),
            (not null, _) => new Fix(title, From.Place.UpTo(To.Place), ""),
            (null, IsLast: true) => new Fix(title, From.Place.Behind.Through(To.Place), ""),
            _ => new Fix(title, From.Place.Behind.UpTo(To.Place), " "),
        };
    }
}
