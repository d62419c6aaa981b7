using TrainEmpire.Cli;

return (int)Tool.Run(args, Terminal.OfProcess());
