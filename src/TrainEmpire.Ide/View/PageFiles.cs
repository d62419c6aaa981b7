using System.Text;
using System.Text.RegularExpressions;

namespace TrainEmpire.Ide.View;

/// <summary>The style sheet and the scripts of the Page folder, which are embedded in this assembly.</summary>
internal static partial class PageFiles
{
    public static string Style => Read("view.css");

    /// <summary>
    /// The modules joined into one, each after those that it imports. Doing this here keeps Node.js out of the build. It works because
    /// no two modules declare the same name and no import renames one, which a test checks.
    /// </summary>
    public static string Script
    {
        get
        {
            var script = new StringBuilder();
            HashSet<string> added = [];
            Add("standalone.js");
            return script.ToString();

            void Add(string name)
            {
                if (added.Add(name))
                {
                    string module = Read(name);
                    foreach (Match import in Import.Matches(module))
                    {
                        Add(import.Groups["name"].Value);
                    }

                    script.Append(Import.Replace(module, ""));
                }
            }
        }
    }

    [GeneratedRegex(@"^import \{ \w+(, \w+)* \} from '\./(?<name>\w+\.js)';\n", RegexOptions.Multiline)]
    private static partial Regex Import { get; }

    /// <summary>A browser turns every line end into LF before it checks a script's hash, so the text must have no other.</summary>
    private static string Read(string name)
    {
        using var reader = new StreamReader(typeof(PageFiles).Assembly.GetManifestResourceStream(name)!);
        return "\n" + reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
