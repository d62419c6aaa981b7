using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using TrainEmpire.Semantics;
using TrainEmpire.Text;

namespace TrainEmpire.Generators.Inputs;

/// <summary>Checks and escapes C# identifiers.</summary>
internal static class Identifiers
{
    /// <summary>The compiler drops formatting characters from names, so two that differ only in those would clash unseen.</summary>
    public static bool IsValid(string? name) =>
        name is { Length: <= CSharpName.MaxLength } && SyntaxFacts.IsValidIdentifier(name)
        && !name.Any(character => char.GetUnicodeCategory(character) == UnicodeCategory.Format);

    /// <summary>Whether users can write the name as it is, with no @ in front.</summary>
    public static bool IsPlain(string? name) => IsValid(name) && !IsKeyword(name);

    public static string[] PartsOf(string? dottedName) => [.. (dottedName ?? "").Split('.').Select(part => part.TrimStart('@'))];

    /// <summary>Mends a part of a root namespace as the project templates do: my-app becomes my_app.</summary>
    public static string Mend(string part)
    {
        string name = string.Concat(part.Select(character => SyntaxFacts.IsIdentifierPartCharacter(character) ? character : '_'));
        return SyntaxFacts.IsIdentifierStartCharacter(name[0]) ? name : "_" + name;
    }

    /// <summary>
    /// Replaces the letters that the running compiler does not accept in a name. On the .NET Framework these are the newer
    /// letters, such as Georgian capitals. Each becomes its small letter, or its hexadecimal code if it has none.
    /// </summary>
    public static string Spell(string name, Func<char, bool>? isKnown = null)
    {
        isKnown ??= SyntaxFacts.IsIdentifierPartCharacter;
        return name.All(isKnown) ? name : string.Concat(name.Select(letter =>
            isKnown(letter) ? $"{letter}"
            : Unicode.Table.Upper.Where(pair => pair.Value == letter).Select(pair => (char)pair.Key).Where(isKnown).ToArray()
                is { Length: > 0 } small
                ? $"{small[0]}"
                : $"_{(int)letter:X4}"));
    }

    public static string Escape(string name) => IsKeyword(name) ? "@" + name : name;

    private static bool IsKeyword(string? name) =>
        name is "record" or "file" or "required" or "scoped" or "extension" or "var" or "dynamic"
        || SyntaxFacts.GetKeywordKind(name ?? "") != SyntaxKind.None;
}
