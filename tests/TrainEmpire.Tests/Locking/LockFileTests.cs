using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CsCheck;
using TrainEmpire.Locking;

namespace TrainEmpire.Tests.Locking;

public class LockFileTests
{
    /// <summary>Users have files like this one. It is never to be written again, whatever a later solver would put in it.</summary>
    private static readonly string Version1 = File.ReadAllText(Repository.Corpus("lock-version-1/trains.lock.json"));

    private static readonly string Sample = LockText.Of(Example.Text);

    [Fact]
    public void A_file_of_version_1_is_valid_and_is_written_back_with_the_same_bytes()
    {
        var run = ToolRun.Of("lock", Repository.Corpus("lock-version-1"), "--check", "--allow-unproven", "--search-limit", "20000");

        Assert.Equal(0, run.Status);
        Assert.Equal(["Sample", "Hard", "Names.Señal", "Names.Stranded"], LockFile.Read(Version1).Entries.Select(entry => entry.Name));
        Assert.Equal(Version1, LockFileWriter.Write(LockFile.Read(Version1).Entries.Reverse()));
    }

    [Fact]
    public void The_format_and_its_hashes_are_as_the_manual_says()
    {
        string page = File.ReadAllText(Repository.PathOf("docs/saved-results.md"));
        string[] blocks = [.. Regex.Matches(page, "(?s)```(?:json|text)\n(.*?)```").Select(block => block.Groups[1].Value)];
        var entry = Assert.Single(LockFile.Read(blocks[0]).Entries);
        var scenario = Scenario.Parse("2,1,2\nB 0,1 A 3\nA 0,0 B 5\nA B-A");

        Assert.Equal(blocks[0], LockFileWriter.Write([entry]));
        Assert.Equal([entry.Fingerprint, entry.Digest], blocks[1..].Select(text => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..32]));
        Assert.Equal(entry.Fingerprint, Hashes.FingerprintOf(scenario));
        Assert.Null(EntryCheck.FaultOf(entry, scenario, default));
    }

    [Fact]
    public void Entries_go_by_file_and_then_by_name_with_numbers_in_their_order()
    {
        var entry = LockText.Entries(Example.Text).Single();
        string[] sorted = ["a.trains A.Case2", "a.trains A.Case10", "a.trains A.Depot", "a/b.trains B"];

        string text = LockFileWriter.Write(sorted.Reverse().Select(key => entry with { File = key.Split(' ')[0], Name = key.Split(' ')[1] }));

        Assert.Equal(sorted, LockFile.Read(text).Entries.Select(read => $"{read.File} {read.Name}"));
    }

    [Fact]
    public void A_change_to_one_scenario_changes_only_its_own_lines()
    {
        string[] before = LockText.Of(Example.Scoring(1) + Example.Scoring(2) + Example.Text).Split('\n');
        string[] after = LockText.Of(Example.Scoring(1) + Example.Scoring(3) + Example.Text).Split('\n');

        Assert.Equal(before.Length, after.Length);
        Assert.Equal(["score", "bound", "fingerprint", "digest"], before.Where((line, i) => line != after[i]).Select(line => line.Split('"')[1]));
    }

    [Fact]
    public void Any_name_stays_text()
    {
        var entry = LockText.Entries(Example.Text).Single();
        Gen.OneOf(Gen.Char, Gen.Char["\"\\/\n\r\t\0<=\uD83D\uDE82"]).Array[0, 8].Select(letters => new string(letters)).Holds(500, name =>
        {
            string text = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(LockFileWriter.Write([entry with { File = name }])));

            Assert.Equal(name, Assert.Single(LockFile.Read(text).Entries).File);
            Assert.Equal(20, (int)JsonNode.Parse(text)["scenarios"][0]["score"]);
        });
    }

    [Fact]
    public void Another_layout_of_the_same_json_is_read_alike()
    {
        string[] layouts = [Version1.ReplaceLineEndings("\r\n"), JsonNode.Parse(Version1).ToJsonString(), Reversed(JsonNode.Parse(Version1)).ToString()];

        Assert.All(layouts, text => Assert.Equal(Version1, LockFileWriter.Write(LockFile.Read(text).Entries)));

        static JsonNode Reversed(JsonNode node) => node switch
        {
            JsonObject members => new JsonObject(members.Reverse().Select(member => KeyValuePair.Create(member.Key, Reversed(member.Value)))),
            JsonArray items => new JsonArray([.. items.Select(Reversed)]),
            _ => node?.DeepClone(),
        };
    }

    [Theory]
    [InlineData("\"score\": 20", "\"score\": -1", "(8,16) a whole number that is not negative is expected, but '-1,' stands there")]
    [InlineData("\"score\": 20", "\"score\": 2.5", "(8,17) ',' or '}' is expected, but '.5,' stands there")]
    [InlineData("\"score\": 20", "\"score\": 2147483648", "(8,16) a number is past the limit of 2,147,483,647")]
    [InlineData("\"score\": 20", "\"searchLimit\": 9223372036854775808", "(8,22) a number is past the limit of 9,223,372,036,854,775,807")]
    [InlineData("\"score\": 20", "\"par\": 20", "(8,7) the member 'par' is unknown")]
    [InlineData("\"score\": 20", "\"bound\": 20", "(9,7) the member 'bound' is repeated")]
    [InlineData("\"score\": 20,", "", "(5,5) the member 'score' is missing")]
    [InlineData("\"Sample\",", "\"Sample,", "(7,23) the end of the string is expected, but the line ends")]
    [InlineData("\"Sample\",", "\"S\\x\",", "(7,18) an escape of JSON is expected, but 'x\",' stands there")]
    [InlineData("\"version\": 1,", "\"version\": 2, \"new\": [],", "(2,14) it has \"version\": 2, which is newer than this release's 1")]
    [InlineData("  ]\n}\n", "]}\n{}", "1) the end of the file is expected, but '{}' stands there")]
    public void A_fault_has_its_place_and_cause(string sound, string faulty, string expected)
    {
        var file = LockFile.Read(Sample.Replace(sound, faulty));

        Assert.EndsWith(expected, $"({file.Fault.Span.Line},{file.Fault.Span.Column}) {file.Fault.Cause}");
        Assert.Empty(file.Entries);
    }

    [Fact]
    public void A_file_that_ends_anywhere_too_soon_is_cut_short()
    {
        string text = JsonNode.Parse(Version1).ToJsonString();

        Assert.Equal("it is empty", LockFile.Read("\n").Fault.Cause);
        Assert.All(Enumerable.Range(1, text.Length - 1), length => Assert.Equal("it is cut short", LockFile.Read(text[..length]).Fault.Cause));
    }

    [Fact]
    public void Neither_depth_nor_length_overflows_the_reader()
    {
        const string Move = """{"train":1,"from":"A","to":"B","wagon":null},""";

        Assert.StartsWith("'{' is expected", LockFile.Read("{\"scenarios\":" + new string('[', 1_000_000)).Fault.Cause);
        Assert.StartsWith("a number is past", LockFile.Read("{\"version\":" + new string('9', 1_000_000)).Fault.Cause);
        Assert.InRange(LockFile.Read($"{{\"{new string('x', 1_000_000)}\"").Fault.Cause.Length, 1, 100);
        Assert.Equal(
            "a plan is past the limit of 100,000 moves",
            LockFile.Read(Sample.Replace("\"plan\": [", "\"plan\": [" + string.Concat(Enumerable.Repeat(Move, 100_000)))).Fault.Cause);
    }

    [Fact]
    public void No_edit_of_one_character_gives_another_result()
    {
        var request = new SearchRequest("Sample", default, Scenario.Parse(Example.Text), Solver.DefaultSearchLimit, AllowsUnproven: false);
        var saved = LockFile.Read(Sample).Entries[0].Solution;
        var edits =
            from index in Enumerable.Range(0, Sample.Length)
            from typed in new[] { "", "0", "1", "B", "\"", "\\", "\n", ",", "\0", $"{Sample[index]}{Sample[index]}" }
            select Sample[..index] + typed + Sample[(index + 1)..];

        Assert.All(edits, text =>
        {
            var file = LockFile.Read(text);
            var (entry, warning) = file.Results.Find(request);
            Assert.True(entry is null ? file.Fault is not null || warning is not null : entry.Solution == saved, text);
        });
    }
}
