using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>A whole number as it was read. One too large for any limit is held as a lesser one that is too large too.</summary>
internal readonly record struct Number(long Value, Token Token);

/// <summary>
/// Reads the fields of a header or a station from left to right. A bad number spoils only its own field.
/// If a part is missing the fields cannot be told apart, so then only the line's first fault is reported.
/// </summary>
/// <param name="form">How such a line is written, for messages.</param>
internal sealed class FieldReader(TokenCursor tokens, Rule malformed, string form, ProblemList problems)
{
    private const long Huge = 100_000_000_000_000_000;

    private readonly List<Problem> _faults = [];
    private TokenCursor _tokens = tokens;

    /// <summary>The rest of the line, for looking ahead.</summary>
    public TokenCursor Ahead => _tokens;

    public bool HasStopped { get; private set; }

    public void Comma(string before)
    {
        if (!_tokens.TryTake(TokenKind.Comma))
        {
            Expected($"',' and {before}");
        }
    }

    public Token? Word(string what)
    {
        if (!HasStopped && _tokens.TryTake(TokenKind.Word))
        {
            return _tokens.Previous;
        }

        Expected(what);
        return null;
    }

    public Number? Integer(string what)
    {
        var first = _tokens.Next;
        bool isNegative = _tokens.TryTake(TokenKind.Dash);
        if (Word(what) is not { } word)
        {
            return null;
        }

        var token = first.Through(word);
        var digits = word.Source.AsSpan(word.Place.Start, word.Place.Length);
        long value = 0;
        foreach (char digit in digits.Slice(!isNegative && digits.Length > 1 && digits[0] == '+' ? 1 : 0))
        {
            if (digit is < '0' or > '9')
            {
                Fault(Rule.InvalidNumber, token.Place, $"{what} is a whole number, not {token.Quoted}");
                return null;
            }

            value = Math.Min(Huge, (value * 10) + digit - '0');
        }

        return new Number(isNegative ? -value : value, token);
    }

    public Number? ZeroOrMore(string what)
    {
        var number = Integer(what);
        if (number is { Value: < 0, Token: var token })
        {
            Fault(Rule.InvalidNumber, token.Place, $"{what} is zero or more, not {token.Quoted}");
            return null;
        }

        return number;
    }

    /// <summary>The number's value, unless it is further from zero than the limit.</summary>
    public int? Within(int limit, Number? number, string what)
    {
        if (number is { Value: var value, Token: var token } && Math.Abs(value) > limit)
        {
            Fault(Rule.LimitPassed, token.Place, $"{what} {token.Quoted} is past the limit of {Wording.Number(Math.Sign(value) * limit)}");
            return null;
        }

        return (int?)number?.Value;
    }

    /// <summary>Reports the line's faults, and returns what is left over on it.</summary>
    public Token End(string after)
    {
        var rest = _tokens.TakeRest();
        if (!HasStopped && !rest.IsEnd)
        {
            Fault(malformed, rest.Place, $"unexpected {rest.Quoted} after {after}; {form}");
        }

        foreach (var fault in HasStopped ? _faults.Take(1) : _faults)
        {
            problems.Add(fault);
        }

        return rest;
    }

    /// <summary>Gives up on the line, with no fault of its own.</summary>
    public void Stop() => HasStopped = true;

    public void Expected(string what)
    {
        if (!HasStopped)
        {
            Fault(malformed, _tokens.FaultPlace, $"expected {what}, but found {_tokens.Next.Quoted}; {form}");
        }

        Stop();
    }

    private void Fault(Rule rule, Place place, string message) => _faults.Add(new Problem(rule, place, message));
}
