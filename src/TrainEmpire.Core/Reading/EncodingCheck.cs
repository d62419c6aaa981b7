using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>Recognises what a wrong encoding leaves in decoded text, so that messages name that cause and not its symptoms.</summary>
internal static class EncodingCheck
{
    private const char Undecodable = '\uFFFD';
    private const string Cause = "the file's encoding is neither UTF-8 nor UTF-16 with a byte-order mark";

    public static string? WhyUnreadable(string text)
    {
        if (text.IndexOf('\0') < 0)
        {
            return null;
        }

        // In UTF-16 every other byte of a digit or a space is zero. UTF-32 looks the same, because its mark passes for that of UTF-16.
        string sample = text.Substring(0, Math.Min(text.Length, 1024));
        bool isUtf16 = !sample.Contains("\0\0") && 5 * sample.Count(character => character == '\0') > sample.Length;
        return isUtf16
            ? "the file's encoding seems to be UTF-16 with no byte-order mark, or UTF-32; save it as UTF-8"
            : "the file is binary, or in an encoding other than UTF-8 and UTF-16; save it as UTF-8 text";
    }

    /// <summary>Warns of undecodable bytes. If they caused errors, one error that says so stands for all in those scenarios.</summary>
    public static TrainsFile Review(string text, TrainsFile file, ScenarioStarts starts, CancellationToken cancellation)
    {
        int first = text.IndexOf(Undecodable);
        if (first < 0)
        {
            return file;
        }

        var errors = file.Problems.Where(problem => problem.IsError).ToLookup(problem => problem.Place.Line);
        int lastFaultyLine = errors.Select(line => line.Key).DefaultIfEmpty().Max();
        var lines = Line.AllOf(text, cancellation).TakeWhile(line => line.Number <= lastFaultyLine);
        Problem[] symptoms = [.. lines.SelectMany(line => errors[line.Number].Where(error => IsSymptom(error, line)))];
        if (symptoms.FirstOrDefault() is { } symptom)
        {
            string effect = symptom.Earlier is null ? "this line unreadable" : "two names the same";
            string message = $"{Cause}, which makes {effect}; save it as UTF-8";
            var error = new Problem(Rule.UnreadableFile, symptom.Place, message) { Earlier = symptom.Earlier };
            HashSet<int> spoilt = [ScenarioStarts.Preamble, .. symptoms.Select(problem => starts.IndexAt(problem.Place.Start))];
            return file.With([.. file.Problems.Where(problem => !spoilt.Contains(starts.IndexAt(problem.Place.Start))), error]);
        }

        var warning = new Problem(Rule.UndecodableBytes, PlaceOf(first, text), $"{Cause}, so some letters are lost; save it as UTF-8");
        return file.With([.. file.Problems, warning]);
    }

    /// <summary>The bytes are in the token at fault, or may have been the space or dash that the line lacks.</summary>
    private static bool IsSymptom(Problem error, Line line)
    {
        bool lacksAPart = error.Rule == Rule.MalformedHeader || error.Rule == Rule.MalformedStation;
        var place = lacksAPart ? line.Content.Place : error.Place;
        return line.Source.IndexOf(Undecodable, place.Start, place.Length) >= 0;
    }

    private static Place PlaceOf(int index, string text)
    {
        int line = 1, lineStart = 0;
        for (int i = 0; i < index; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n'))
            {
                (line, lineStart) = (line + 1, i + 1);
            }
        }

        return new Place(index, 1, line, index - lineStart + 1);
    }
}
