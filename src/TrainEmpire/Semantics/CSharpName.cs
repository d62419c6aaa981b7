using System.Text;
using TrainEmpire.Text;

namespace TrainEmpire.Semantics;

/// <summary>Turns the names of files and scenarios into C# identifiers.</summary>
internal static class CSharpName
{
    /// <summary>Metadata holds 1,023 bytes of a name, and a letter takes up to three.</summary>
    public const int MaxLength = 300;

    private const string Extension = ".trains";

    private static readonly string[] InheritedMembers =
        ["Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString"];

    public static bool IsTrainsPath(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>Either kind of slash ends the folder, so that a path gives one name on every system.</summary>
    public static string WithoutFolder(string path) => path.Substring(path.LastIndexOfAny(['/', '\\']) + 1);

    /// <summary>The name under <c>Score</c> and <c>Plan</c> for the file at a path.</summary>
    public static string OfFile(string path)
    {
        string name = WithoutFolder(path);
        int dot = name.LastIndexOf('.');
        return InScoreAndPlan(PascalCase(dot < 0 ? name : name.Substring(0, dot)));
    }

    /// <summary>Makes an identifier fit to stand directly under <c>Score</c> and <c>Plan</c>.</summary>
    public static string InScoreAndPlan(string identifier) =>
        identifier is "Score" or "Plan" || InheritedMembers.Contains(identifier) ? identifier + "_" : identifier;

    /// <summary>Makes an identifier fit to be a member of a file's class.</summary>
    public static string InClass(string className, string identifier)
    {
        identifier = InheritedMembers.Contains(identifier) ? identifier + "_" : identifier;
        return identifier == className ? identifier + "_" : identifier;
    }

    public static string PascalCase(string text)
    {
        var name = new StringBuilder();
        bool startsWord = true;
        foreach (char character in NormalForm.Of(text))
        {
            bool isKept = Unicode.IsLetter(character) || Unicode.IsNumeral(character) || Unicode.IsMark(character);
            if (isKept)
            {
                name.Append(startsWord ? (char)Unicode.ToUpper(character) : character);
            }

            startsWord = !isKept;
        }

        return name.Length > 0 && Unicode.IsLetter(name[0]) ? name.ToString() : $"_{name}";
    }
}
