using TrainEmpire.Generators.Solving;
using TrainEmpire.Generators.Usage;

namespace TrainEmpire.Generators.Emit;

/// <summary>
/// Names the generated types from inside a catalog. The short name is easier to read, but a member of the catalog may hide it:
/// <c>move.trains</c> gives <c>Plan.Move</c>. Only then is the name written in full.
/// </summary>
internal sealed class TypeNames(TargetClass target, IReadOnlyList<SolvedFile> files)
{
    private readonly HashSet<string?> _memberNames =
    [
        .. target.UsersNestedNames,
        .. files.SelectMany(file => file.LogicalPath.Names),
        .. files.SelectMany(file => file.Members, (_, member) => member.Name),
    ];

    public string this[string type] => _memberNames.Contains(type) ? $"{target.FullName}.{type}" : type;
}
