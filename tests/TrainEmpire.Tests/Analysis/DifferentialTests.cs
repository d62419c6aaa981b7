using System.Text.Json;
using Xunit.Abstractions;

namespace TrainEmpire.Tests.Analysis;

/// <summary>Compares the reader with that of a release, if RELEASED_CORE is the path of its TrainEmpire.Core.dll.</summary>
public class DifferentialTests(ITestOutputHelper output)
{
    private static readonly string Path = Environment.GetEnvironmentVariable("RELEASED_CORE");

    private static readonly string[] Keys =
    [
        "\"", "'", "(", ")", "，", ";", "\t", "\u200B", "\x1A", "\u0301", "\uFFFD", "–", "+", "0", "é", ">", "/", "\e[0m", "\r", "２", ".0",
    ];

    /// <summary>Names that are legal as they are, and that the pasted reading would change.</summary>
    private static readonly string[] OddNames = ["\"A\"", "'A'", "(1", "A\u200B", "\u200E", "A，1", "//A", "<<<<<<<", "ſ", "e\u0301", "ბ"];

    /// <summary>
    /// A valid pasted file whose title and names look like numbers and a fence. Only its meaning is compared. Its errors may differ,
    /// because a typo can leave a line such as "1.0,0,2", which is a header now and was none in release 1.0.0.
    /// </summary>
    private const string NumberLikeNames = "２\n3,2,1\n```,0,0,１,5\n１,0,1,1.0,1\n1.0,0,2,１,1\n１,１-1.0\n```\n";

    [ReleaseFact]
    public void What_the_release_accepts_keeps_its_meaning_and_no_typo_gives_more_errors()
    {
        var release = new ReleasedReader(Path);
        string[] valid =
        [
            .. Typos.ValidFiles,
            .. Repository.CorpusPaths("as-typed").Select(name => File.ReadAllText(Repository.Corpus(name))).Distinct(),
            .. OddNames.Select(name => Example.Text.Replace("A", name)),
            Typos.Coast.Replace("Leon", "駅１").Replace("Avila", "駅２"),
        ];
        var random = new Random(2026);
        var once = valid.SelectMany(text => Typos.In(text).Concat(Typos.WithKeys(text, Keys))).Distinct().ToArray();
        var often = Enumerable.Range(0, 30_000).Select(_ => Mutated(once[random.Next(once.Length)], random))
            .Concat(Typos.In(NumberLikeNames)).Concat(Typos.WithKeys(NumberLikeNames, Keys));
        int files = 0, accepted = 0;
        List<string> faults = [];
        foreach (var (text, isOneTypo) in once.Select(text => (text, true)).Concat(often.Select(text => (text, false))))
        {
            Findings then = release.Read(text), now = Findings.Of(text);
            (files, accepted) = (files + 1, accepted + (then.Errors.Length == 0 ? 1 : 0));
            if (then.Errors.Length == 0
                ? now.Errors.Length > 0 || now.Scenarios != then.Scenarios || !now.Warnings.SequenceEqual(then.Warnings)
                : isOneTypo && now.Errors.Length > then.Errors.Length)
            {
                faults.Add(string.Join('\n', [JsonSerializer.Serialize(text), "then:", .. then.Errors, .. then.Warnings, "now:", .. now.Errors, .. now.Warnings]));
            }
        }

        output.WriteLine($"{files} files, {once.Length} of them with one typo; the release accepts {accepted}; {faults.Count} differ");
        Assert.True(faults.Count == 0, string.Join("\n\n", faults.Take(20)));
    }

    /// <summary>Changes a character wherever it stands, or adds a line at the top: many such files are still valid.</summary>
    private static string Mutated(string text, Random random) => (random.Next(3), random.GetItems(Keys, 2)) switch
    {
        (0, var keys) when text.Length > 0 => text.Replace($"{text[random.Next(text.Length)]}", string.Concat(keys)),
        (1, var keys) => $"{string.Concat(random.GetItems<string>([.. keys, " ", " ", ",", "-", "1", "2", "A", "map"], random.Next(1, 11)))}\n{text}",
        (_, var keys) => text.Insert(random.Next(text.Length + 1), keys[0]),
    };

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class ReleaseFactAttribute : FactAttribute
    {
        public ReleaseFactAttribute() => Skip = Path is null ? "RELEASED_CORE is not set." : null;
    }
}
