namespace TrainEmpire.Tests.Support;

internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    public static string Corpus(string name) => PathOf($"tests/corpus/{name}");

    public static string[] CorpusFiles(string folder) =>
        [.. Directory.GetFiles(Corpus(folder), "*.trains").Select(Path.GetFileName).Order(StringComparer.Ordinal)];

    public static IEnumerable<string> CorpusPaths(params string[] folders) =>
        folders.SelectMany(CorpusFiles, (folder, name) => $"{folder}/{name}");

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "TrainEmpire.Generators.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
