using TrainEmpire.Analysis;
using TrainEmpire.Cli.Host;
using TrainEmpire.Diagnostics;
using TrainEmpire.Ide.Editing;
using TrainEmpire.Model;

namespace TrainEmpire.Cli.Files;

/// <summary>A file that a command rewrites. Standard input is rewritten to standard output.</summary>
internal sealed class EditedFile(string argument, EncodedText content)
{
    public EncodedText Content => content;

    /// <returns>Null, with the error printed, if it cannot be read.</returns>
    public static EditedFile? Open(string argument, Terminal terminal)
    {
        try
        {
            using var stream = argument == InputFile.StandardInput ? null : File.OpenRead(argument);
            if (BoundedRead.AllOf(stream ?? terminal.Input, Limits.FileBytes) is { } bytes)
            {
                return new EditedFile(argument, new EncodedText(bytes));
            }

            InputFile.Of(argument, TrainsReader.TooLarge(InputFile.CSharpNameOf(argument))).Report(Severity.Error, terminal);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // InputFile.Read fails in the same way, and reports the cause as a diagnostic.
            InputFile.Read(argument, terminal).Report(Severity.Error, terminal);
        }

        return null;
    }

    /// <returns>False, with the error printed, if it cannot be written.</returns>
    public bool TrySave(EncodedText edited, Terminal terminal)
    {
        try
        {
            if (argument == InputFile.StandardInput)
            {
                terminal.OpenBytes().Write(edited.Bytes);
            }
            else if (!edited.Bytes.AsSpan().SequenceEqual(content.Bytes))
            {
                WholeFile.Write(argument, edited.Bytes, expected: content.Bytes);
            }

            return true;
        }
        catch (Exception failure) when (failure is CommandException or IOException)
        {
            terminal.Error.WriteLine($"train-empire: {Wording.Printable(failure.Message)}");
            return false;
        }
    }
}
