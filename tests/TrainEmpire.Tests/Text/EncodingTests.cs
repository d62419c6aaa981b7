using System.Text;
using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;

namespace TrainEmpire.Tests.Text;

public class EncodingTests
{
    [Fact]
    public void Utf16_with_no_mark_is_named()
    {
        AssertOnly(Rule.UnreadableFile, "UTF-16 with no byte-order mark", Encoding.Unicode.GetBytes(Example.Text));
        AssertOnly(Rule.UnreadableFile, "UTF-16 with no byte-order mark", Encoding.BigEndianUnicode.GetBytes(Example.Text));
    }

    [Fact]
    public void Utf32_is_named() =>
        AssertOnly(Rule.UnreadableFile, "UTF-32", [.. Encoding.UTF32.Preamble, .. Encoding.UTF32.GetBytes(Example.Text)]);

    [Fact]
    public void A_binary_file_is_named() =>
        AssertOnly(Rule.UnreadableFile, "binary", File.ReadAllBytes(typeof(EncodingTests).Assembly.Location));

    [Theory]
    [InlineData("E", "É", "some letters are lost", false)]
    [InlineData("A A-B", "A A-B B-E # café\n#", "some letters are lost", false)]
    [InlineData(" ", "\u00A0", "unreadable", true)]
    [InlineData("-", "\u0096", "unreadable", true)]
    public void Bytes_of_another_encoding_are_named(string plain, string written, string effect, bool isError) =>
        AssertOnly(
            isError ? Rule.UnreadableFile : Rule.UndecodableBytes,
            effect,
            Encoding.Latin1.GetBytes(Example.Text.Replace(plain, written)));

    [Fact]
    public void Lost_letters_that_make_two_names_the_same_are_an_error() =>
        AssertOnly(Rule.UnreadableFile, "two names the same", Encoding.Latin1.GetBytes(Example.Text.Replace("A", "Á").Replace("E", "É")));

    [Fact]
    public void Faults_in_other_scenarios_are_still_reported() => Assert.Equal(
        [Rule.UnreadableFile, Rule.UnknownStation],
        TrainsReader.Read("Test", Example.Text.Replace("A-B", "A\uFFFDB") + Example.Text.Replace("B-C", "B-Q"))
            .Problems.Select(problem => problem.Rule));

    private static void AssertOnly(Rule rule, string words, byte[] bytes)
    {
        var problem = Assert.Single(
            TrainsReader.Read("Test", new MemoryStream(bytes)).Problems,
            problem => problem.Rule.Severity > Severity.Suggestion);

        Assert.Equal(rule, problem.Rule);
        Assert.Contains(words, problem.Message);
    }
}
