using TrainEmpire.Cli;
using TrainEmpire.Cli.Host;

WriteFailure.IgnoreFileSizeSignal();
return (int)Tool.Run(args, Terminal.OfProcess());
