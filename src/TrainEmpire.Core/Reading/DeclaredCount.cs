using System.Globalization;
using TrainEmpire.Core.Diagnostics;

namespace TrainEmpire.Core.Reading;

/// <summary>How many scenarios, stations or routes a file says will follow. Nothing is ever sized by it.</summary>
internal sealed record DeclaredCount(Number Number, string Noun, int Limit)
{
    public long Value => Number.Value;

    public Place Place => Number.Token.Place;

    /// <param name="missing">A name that is in use and seems to have lost its line. Then the count is not at fault.</param>
    public void Check(int found, ProblemList problems, string? missing = null)
    {
        string digits = found.ToString(CultureInfo.InvariantCulture);
        var fix = found <= Limit && missing is null ? new Fix($"Change the count to {digits}", Place, digits) : null;
        string counts = $"{Wording.Shortened(Number.Token.Text)} declared, {digits} found";
        if (Math.Max(Value, found) > Limit)
        {
            problems.Add(Rule.LimitPassed, Place, $"past the limit of {Wording.Count(Limit, Noun)}: {counts}", fix);
        }
        else if (Value != found)
        {
            string cure = missing is null
                ? $"change the count, or {(found < Value ? "add" : "remove")} {Wording.Count(Math.Abs(Value - found), Noun)}"
                : $"{Wording.Quote(missing)} is used but has no line";
            problems.Add(Rule.WrongCount, Place, $"wrong number of {Noun}s: {counts}; {cure}", fix);
        }
    }
}
