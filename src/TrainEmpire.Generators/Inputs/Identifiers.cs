using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using TrainEmpire.Core.Semantics;

namespace TrainEmpire.Generators.Inputs;

/// <summary>What C# takes as a name, for the names that settings give.</summary>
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

    public static string Escape(string name) => IsKeyword(name) ? "@" + name : name;

    private static bool IsKeyword(string? name) =>
        name is "record" or "file" or "required" or "scoped" or "extension" or "var" or "dynamic"
        || SyntaxFacts.GetKeywordKind(name ?? "") != SyntaxKind.None;
}
