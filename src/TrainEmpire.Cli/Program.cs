using TrainEmpire.Cli;
using TrainEmpire.Cli.Files;

WriteFailure.IgnoreFileSizeSignal();
return (int)Tool.Run(args, Terminal.OfProcess());
