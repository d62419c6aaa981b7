using System.Text.RegularExpressions;

namespace TrainEmpire.Tests.Support;

internal static class ExpectedErrors
{
    /// <summary>Asserts that a log holds the errors that expected.tsv lists for a malformed file, each once, and no other.</summary>
    public static void AssertIn(string name, string log)
    {
        string[][] expected =
        [
            .. File.ReadLines(Repository.Corpus("malformed/expected.tsv")).Select(row => row.Split('\t')).Where(row => row[0] == name),
        ];
        var found = Regex.Matches(log, $@"(?:^|[/\\]){Regex.Escape(name)}\((\d+),(\d+)[,\d]*\): error TRAIN", RegexOptions.Multiline);

        Assert.NotEmpty(expected);
        Assert.Equal(
            expected.Select(row => $"{name} {row[1]}:{row[2]}"),
            found.Select(
                (error, i) => $"{name} {error.Groups[1]}:{(expected.ElementAtOrDefault(i)?[2] == "any" ? "any" : error.Groups[2].Value)}"));
    }
}
