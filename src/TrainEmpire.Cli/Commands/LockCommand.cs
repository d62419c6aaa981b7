using TrainEmpire.Cli.Host;
using TrainEmpire.Cli.Locking;
using TrainEmpire.Cli.Searching;

namespace TrainEmpire.Cli.Commands;

internal static class LockCommand
{
    /// <param name="check">Whether to write nothing, and fail if the lock file is out of date.</param>
    /// <param name="force">Whether to search the scenarios that have a valid entry too.</param>
    public static ExitStatus Run(string path, SearchOptions options, bool check, bool force, Terminal terminal)
    {
        var folder = LockedFolder.Read(path, terminal);
        var status = check ? new LockCheck(folder, options, force, terminal).Run() : new LockUpdate(folder, options, force, terminal).Run();
        return folder.HasErrors ? ExitStatus.BadInput : status;
    }
}
