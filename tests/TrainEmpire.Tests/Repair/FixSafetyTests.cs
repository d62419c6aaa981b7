using TrainEmpire.Analysis;

namespace TrainEmpire.Tests.Repair;

/// <summary>Which fixes have one reading, and which are guesses.</summary>
public class FixSafetyTests
{
    private const string Valid = """
        5,2,9
        A 0,0 Port 5
        Port 0,1 Yard1 4
        Yard1 3,4 Lugo 10
        Lugo 0,3 Vigo 2
        Vigo 0,4 A 1
        Port Port-A Port-Yard1
        Vigo Vigo-Lugo Lugo-Yard1

        """;

    [Theory]
    [InlineData("0,0 Port", "0,0 Pord")]
    [InlineData("0,0 Port", "0,0 Prot")]
    [InlineData("0,1 Yard1", "0,1 Yad1")]
    [InlineData("Port 0,1", "Pord 0,1")]
    [InlineData("Port-A", "Po rt-A")]
    [InlineData("5,2,9", "4,2,9")]
    [InlineData("5,2,9", "5,1,9")]
    [InlineData("5,2,9\n", "4,2,9\n\n# the stations\n")]
    [InlineData("3,4 Lugo", "3,4\nLugo")]
    [InlineData("Port-A Port", "Port-A\nPort")]
    [InlineData("Port-A", "Port->A")]
    [InlineData("A 1\n", "A 1\n// the routes\n")]
    public void A_fix_with_one_reading_is_safe(string meant, string typed) => Assert.True(IsSafe(Valid.Replace(meant, typed)));

    [Theory]
    [InlineData("0,1 Yard1", "0,1 Yard2")]
    [InlineData("0,1 Yard1", "0,1 Yard")]
    [InlineData("0,1 Yard1", "0,1 Ward1s")]
    [InlineData("0,0 Port", "0,0 Port1")]
    [InlineData("0,3 Vigo", "0,3 Ligo")]
    [InlineData("5,2,9", "[Rush hour]\n5,2,9")]
    public void Any_other_name_is_a_guess(string meant, string typed) => Assert.False(IsSafe(Valid.Replace(meant, typed)));

    [Theory]
    [InlineData("\nVigo Vigo", "\n# Vigo Vigo")]
    [InlineData("Lugo-Yard1\n", "Lugo-Yard1\n\nA A-Port\n")]
    [InlineData("Lugo-Yard1\n", "Lugo-Yard1\n# old:\nA A-Port\n")]
    [InlineData("Lugo-Yard1\n", "Lugo-Yard1\nPort\n")]
    [InlineData("A 1\n", "A 1\n\nSoria 9,9 A 1\n")]
    [InlineData("5,2,9", "1\n0,0,0\n\n5,2,9")]
    public void A_count_that_may_hide_a_lost_line_or_take_in_a_stray_one_is_a_guess(string meant, string typed) =>
        Assert.False(IsSafe(Valid.Replace(meant, typed)));

    [Theory]
    [InlineData("Vigo-Lugo", "Vigo-ALugo")] // Or Vigo-A-Lugo.
    [InlineData("3,4 Lugo", "3,4\n Lugo")] // Or 3,41.
    [InlineData("3,4 Lugo", "3,\n4 Lugo")] // Or 3,-4.
    public void A_fix_is_a_guess_if_another_character_would_do_as_well(string meant, string typed) =>
        Assert.False(IsSafe(Valid.Replace(meant, typed)));

    [Theory]
    [InlineData("[Level\n]\n0,0,0")]
    [InlineData("3,1,9\nB 0,0 Leon 1\nB 0,1 AB 1\nLeon 0,2 B 1\nB Leon-B")]
    public void So_is_one_that_decides_a_name_which_no_other_line_settles(string text) => Assert.False(IsSafe(text));

    [Fact]
    public void The_other_reading_may_lie_at_an_error_that_the_fix_replaces() => // 2-2 becomes 2-21, or 12-2.
        Assert.False(IsSafe("4,2,9\n2 0,0 12 1\n12 0,1 21 1\n21 0,2 2 1\n112 0,3 2 1\n2 12-112-21  2-2\n112 12-112"));

    private static bool IsSafe(string text) => Assert.Single(TrainsReader.Read("Test", text).Errors).Fix.IsSafe;
}
