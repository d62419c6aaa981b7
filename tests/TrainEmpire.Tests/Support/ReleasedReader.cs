using System.Collections;
using System.Reflection;
using System.Runtime.Loader;
using TrainEmpire.Analysis;

namespace TrainEmpire.Tests.Support;

/// <summary>What a reader makes of a text, in words that two builds of it share.</summary>
internal sealed record Findings(string Scenarios, string[] Errors, string[] Warnings)
{
    public static Findings Of(string text) => From(TrainsReader.Read("Test", text));

    public static Findings From(object file)
    {
        var problems = Items(Get(file, "Problems")).ToLookup(
            problem => Get(problem, "Rule.Severity").ToString(),
            problem => Describe(problem, "Rule.Id", "Span.Line", "Span.Column", "Span.Length", "Message"));
        return new(string.Join('\n', Items(Get(file, "Scenarios")).Select(DescribeEntry)), [.. problems["Error"]], [.. problems["Warning"]]);
    }

    private static string DescribeEntry(object entry) => Get(entry, "Scenario") is not { } scenario ? "" : string.Join(
        ' ',
        [
            Describe(entry, "Name", "Span.Line", "Scenario.Fuel"),
            .. Items(Get(scenario, "Stations")).Select(station => $"{Describe(station, "Name", "X", "Y", "Value")} {NameIn(scenario, station, "Destination")}"),
            .. Items(Get(scenario, "Routes")).SelectMany(route => Items(Get(route, "Connections"))
                .Select(link => $"{NameIn(scenario, link, "From")}-{NameIn(scenario, link, "To")}")
                .Prepend(NameIn(scenario, route, "Start"))),
        ]);

    /// <summary>Release 1.0.0 refers to a station by its index.</summary>
    private static object NameIn(object scenario, object owner, string property) =>
        Get(owner, property) is int index ? Get(Items(Get(scenario, "Stations")).ElementAt(index), "Name") : Get(owner, property);

    private static string Describe(object owner, params string[] paths) => string.Join(' ', paths.Select(path => Get(owner, path)));

    private static object Get(object owner, string path) =>
        path.Split('.').Aggregate(owner, (value, name) => PropertyOf(value.GetType(), name).GetValue(value));

    /// <summary>Release 1.0.0 calls a span a place.</summary>
    private static PropertyInfo PropertyOf(Type type, string name) => type.GetProperty(name) ?? type.GetProperty(name.Replace("Span", "Place"));

    private static IEnumerable<object> Items(object list) => ((IEnumerable)list).Cast<object>();
}

/// <summary>The reader of an earlier release, from its TrainEmpire.Core.dll.</summary>
internal sealed class ReleasedReader(string path)
{
    private readonly Func<string, string, CancellationToken, object> _read = new AssemblyLoadContext("release")
        .LoadFromAssemblyPath(Path.GetFullPath(path))
        .GetTypes()
        .Single(type => type.Name == nameof(TrainsReader))
        .GetMethod(nameof(TrainsReader.Read), [typeof(string), typeof(string), typeof(CancellationToken)])
        .CreateDelegate<Func<string, string, CancellationToken, object>>();

    public Findings Read(string text) => Findings.From(_read("Test", text, default));
}
