using System.Globalization;
using BenchmarkDotNet.Running;
using TrainEmpire.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
switch (args)
{
    case []:
        return BenchmarkRunner.Run<AgainstCpSat>(AgainstCpSat.Config).Reports.All(report => report.Success) ? 0 : 1;
    case ["sets", .. var rival] when rival.Length <= 1:
        SetReport.Print(rival.SingleOrDefault());
        return 0;
    case ["typing", var tool]:
        TypingReport.Print(tool);
        return 0;
    case ["library"]:
        LibraryReport.Print();
        return 0;
    case ["threads"]:
        ThreadReport.Print();
        return 0;
    case ["techniques"]:
        TechniqueReport.Print();
        return 0;
    case ["cross-check", var count]:
        return CrossCheck.Run(int.Parse(count, CultureInfo.InvariantCulture)) ? 0 : 1;
    case ["climb", var minutes]:
        var time = TimeSpan.FromMinutes(double.Parse(minutes, CultureInfo.InvariantCulture));
        foreach (var (scenario, steps) in HillClimb.Run(time, seed: Random.Shared.Next()))
        {
            Console.WriteLine($"# {steps:N0} steps\n{scenario}");
        }

        return 0;
    default:
        Console.Error.WriteLine(
            "Arguments: none (against CP-SAT), 'sets [PROGRAM]', 'techniques', 'cross-check COUNT', 'threads', 'library', "
            + "'typing TOOL' or 'climb MINUTES'. See docs/performance.md.");
        return 2;
}
