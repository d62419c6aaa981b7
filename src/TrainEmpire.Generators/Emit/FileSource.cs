using Microsoft.CodeAnalysis.CSharp;
using TrainEmpire.Diagnostics;
using TrainEmpire.Generators.Inputs;
using TrainEmpire.Generators.Solving;
using TrainEmpire.Generators.Usage;

namespace TrainEmpire.Generators.Emit;

/// <summary>Writes what one file adds to <c>Score</c>, <c>Plan</c> and the other catalogs.</summary>
internal sealed class FileSource(PackedFile packed, TargetClass target, bool fitsInStrings, CancellationToken cancellation)
{
    private readonly SolvedFile _file = packed.File;
    private readonly string _fileInDocs = ScoreDocs.Code(packed.File.FileName);

    /// <param name="index">The scenario's place among the file's results.</param>
    private delegate void WriteMember(SolvedScenario solved, string member, int index);

    private bool HasResults => packed.Text.Length > 0;

    public string Write() => SourceWriter.PartOf(
        target,
        source =>
        {
            WriteConstants(
                source, "Score", "scores", solved => solved.Solution.Score, solved => ScoreDocs.Write(source, _fileInDocs, solved));
            WriteProperties(source, "Plan", "plans", solved => $"Moves that score {solved.Solution.Score} in");
            if (target.Members.HasBounds)
            {
                WriteConstants(source, "Bound", "upper bounds", solved => solved.Solution.Bound, solved =>
                    WriteSummary(source, $"No plan scores more than {solved.Solution.Bound} in", solved));
            }

            if (target.Members.HasMaps)
            {
                WriteProperties(source, "Map", "maps", _ => $"The stations, routes and fuel of");
            }

            if (HasResults)
            {
                StoreSource.WriteFile(source, packed, fitsInStrings);
            }
        },
        aboveClass: $"using __Plan = global::System.Collections.Generic.IReadOnlyList<{target.FullName}.Move>;\n"
            + (target.Members.HasMaps ? $"using __Map = {target.FullName}.Scenario;\n" : ""));

    private void WriteConstants(
        SourceWriter source, string catalog, string what, Func<SolvedScenario, int> valueOf, Action<SolvedScenario> writeDocs) =>
        source.Block($"public static partial class {catalog}", () => WriteMembers(source, catalog, what, (solved, member, _) =>
        {
            writeDocs(solved);
            source.Lines(_file.IsClass ? null : SourceWriter.GeneratedConstant);
            source.Line($"public const int {member} = {valueOf(solved)};");
        }), "}\n");

    /// <summary>
    /// Each dot and each call in a member costs the compiler and the analyzers, so the long names stand once, and a plan is
    /// no more than an element of an array. A map is taken from its result, because it is built when first read.
    /// </summary>
    private void WriteProperties(SourceWriter source, string catalog, string what, Func<SolvedScenario, FormattableString> describe) =>
        source.Block($"public static partial class {catalog}", () =>
        {
            string store = StoreSource.ClassOf(_file.Name);
            var (element, array, access) = catalog == "Plan" ? ("__Plan", "Plans", "") : ($"{target.FullName}.Result", "Results", ".Map");
            if (HasResults)
            {
                source.Lines(SourceWriter.Generated);
                source.Line($"private static {element}[] __{store} => {target.FullName}.Stored.{store}.Contents.{array};\n");
            }

            WriteMembers(source, catalog, what, (solved, member, index) =>
            {
                WriteSummary(source, describe(solved), solved);
                source.Lines(_file.IsClass ? null : SourceWriter.Generated);
                source.Line($"public static __{catalog} {member} => __{store}[{index}]{access};");
            });
        }, "}\n");

    private void WriteMembers(SourceWriter source, string catalog, string what, WriteMember writeMember)
    {
        string outer = Identifiers.Spell(ClassMembers.NameIn(catalog, _file.Name));
        string heading = $"/// <summary>The {what} of {_fileInDocs}.</summary>\n{SourceWriter.Generated}\npublic static class {outer}";
        source.Block(_file.IsClass ? heading : null, () =>
        {
            for (int i = 0, results = 0; i < _file.Members.Count; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                source.Lines(i > 0 ? "" : null);
                var member = _file.Members[i];
                string? own = member.Name is null ? null : Identifiers.Spell(member.Name);
                string name = own == outer ? outer + "_" : own ?? outer;
                if (member is SolvedScenario solved)
                {
                    writeMember(solved, name, results++);
                }
                else
                {
                    WritePlaceholder(source, (Placeholder)member, catalog, name);
                }
            }
        });
    }

    /// <summary>
    /// The build fails by the cause itself. Values differ and are not zero, so that a switch or a division adds no error.
    /// </summary>
    private void WritePlaceholder(SourceWriter source, Placeholder placeholder, string catalog, string member)
    {
        var (rule, span, message) = placeholder.Cause;
        string cause = FormattableString.Invariant(
            $"{Wording.Printable(_file.FileName)}({span.Line},{span.Column}): {message} ({rule.Id})");
        source.Line($"/// <summary>{ScoreDocs.Escape(cause)}</summary>");
        source.Line($"[global::System.Obsolete({SymbolDisplay.FormatLiteral(cause, quote: true)}, true)]");
        if (catalog is "Score" or "Bound")
        {
            source.Line($"public const int {member} = -{placeholder.Line};");
        }
        else
        {
            source.Line($"public static __{catalog} {member} => throw new global::System.InvalidOperationException();");
        }
    }

    private void WriteSummary(SourceWriter source, FormattableString opening, Member member) =>
        source.Line($"/// <summary>{FormattableString.Invariant(opening)} {_fileInDocs}, line {member.Line}.</summary>");
}
