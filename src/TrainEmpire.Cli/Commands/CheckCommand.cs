using TrainEmpire.Cli.Files;
using TrainEmpire.Cli.Host;
using TrainEmpire.Diagnostics;
using TrainEmpire.Ide.Editing;
using TrainEmpire.Semantics;

namespace TrainEmpire.Cli.Commands;

/// <summary>The options of <c>check</c>.</summary>
/// <param name="Fix">Whether to apply the safe fixes first.</param>
/// <param name="UnsafeFixes">Whether <paramref name="Fix"/> applies guesses too.</param>
/// <param name="ContestLimits">Whether to report scenarios that are past the contest's limits.</param>
internal sealed record CheckOptions(bool Fix, bool UnsafeFixes, bool ContestLimits);

internal sealed class CheckCommand(CheckOptions options, Terminal terminal)
{
    public ExitStatus Run(string[] paths)
    {
        if (options is { UnsafeFixes: true, Fix: false })
        {
            terminal.Error.WriteLine("train-empire: --unsafe-fixes changes no file unless --fix is given too.");
        }

        int invalid = paths.Count(path => !(options.Fix ? FixAndCheck(path) : Check(InputFile.Read(path, terminal))));
        return invalid > 0 ? ExitStatus.BadInput : ExitStatus.Done;
    }

    /// <returns>Whether the file has no error.</returns>
    private bool Check(InputFile file)
    {
        foreach (var problem in file.Content.Problems)
        {
            if (problem.Rule.IsEnabledByDefault || (options.ContestLimits && problem.Rule == Rule.PastContestLimits))
            {
                file.Report(problem, terminal);
            }
        }

        return !file.Content.HasErrors;
    }

    /// <returns>Whether the file could be read and written, and has no error left.</returns>
    private bool FixAndCheck(string path)
    {
        if (EditedFile.Open(path, terminal) is not { } file)
        {
            return false;
        }

        var fixer = new Fixer(InputFile.CSharpNameOf(path), file.Content);
        var original = InputFile.Of(path, fixer.File);
        var applied = fixer.Run(options.UnsafeFixes);

        // A file with another extension that still has errors is probably no scenario at all, and was only matched by a wildcard.
        if (fixer.File.HasErrors && path != InputFile.StandardInput && !CSharpName.IsTrainsPath(path))
        {
            return Check(original);
        }

        if (!file.TrySave(fixer.Content, terminal))
        {
            return false;
        }

        var result = InputFile.Of(path, fixer.File);
        foreach (var problem in applied)
        {
            PrintFix("fixed", problem, problem.Fix is { IsSafe: true } ? "" : " (a guess)");
        }

        bool isValid = Check(result);
        foreach (var problem in options.UnsafeFixes ? [] : fixer.Guesses)
        {
            PrintFix("guess", problem, " (--unsafe-fixes applies it)");
        }

        return isValid;

        void PrintFix(string label, Problem problem, string note) =>
            terminal.Error.WriteLine($"{result.Locate(problem)}: {label} {problem.Rule.Id}: {problem.Fix?.Title}{note}");
    }
}
