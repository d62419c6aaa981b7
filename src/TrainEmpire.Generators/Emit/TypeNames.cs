using TrainEmpire.Generators.Solving;
using TrainEmpire.Generators.Usage;

namespace TrainEmpire.Generators.Emit;

/// <summary>
/// Names types from inside a catalog. A short name is easier to read and quicker to compile, but something else may hide it:
/// <c>move.trains</c> gives <c>Plan.Move</c>. Only then is the name written in full.
/// </summary>
internal sealed class TypeNames(TargetClass target, IReadOnlyList<SolvedFile> files)
{
    private const string Collections = "global::System.Collections.Generic";

    private readonly HashSet<string?> _hidden =
    [
        .. target.HiddenNames,
        .. files.SelectMany(file => file.LogicalPath.Names),
        .. files.SelectMany(file => file.Members, (_, member) => member.Name),
    ];

    public string ReadOnlyList => Usings is null ? $"{Collections}.IReadOnlyList" : "IReadOnlyList";

    /// <summary>The directive that the short name of <see cref="ReadOnlyList"/> needs.</summary>
    public string? Usings => _hidden.Contains("IReadOnlyList") ? null : $"using {Collections};\n";

    /// <summary>A type in the generated class.</summary>
    public string this[string type] => _hidden.Contains(type) ? $"{target.FullName}.{type}" : type;
}
