using TrainEmpire.Diagnostics;
using TrainEmpire.Text;

namespace TrainEmpire.Generators.Inputs;

/// <summary>Finds files that get one C# name. The first by path keeps it, and each later one has an error.</summary>
internal sealed class NameClashes(IEnumerable<TrainsItem> items)
{
    private readonly ILookup<string, string> _paths = items.ToLookup(item => item.Name, item => item.Path);

    public Problem? Of(TrainsItem item) =>
        _paths[item.Name].OrderBy(path => path, StringComparer.Ordinal).FirstOrDefault() is { } first && first != item.Path
            ? new Problem(
                Rule.NameClash,
                SourceSpan.StartOfFile,
                $"'{Wording.Printable(item.Path)}' and '{Wording.Printable(first)}' both get the C# name '{item.Name}'; "
                + "give one another with the Name metadata, as in <AdditionalFiles Update=\"...\" Name=\"Other\" />, "
                + "or leave out a mere copy with <AdditionalFiles Remove=\"...\" />")
            : null;
}
