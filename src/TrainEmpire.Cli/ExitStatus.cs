namespace TrainEmpire.Cli;

internal enum ExitStatus
{
    Done = 0,
    BadInput = 1,
    WrongCall = 2,
    SearchLimitReached = 3,

    /// <summary>What shells report for Ctrl+C.</summary>
    Interrupted = 130,
}

/// <summary>Ends a command early, with a message for the user.</summary>
internal sealed class CommandException(ExitStatus status, string message) : Exception(message)
{
    public ExitStatus Status => status;
}
