namespace TrainEmpire.Cli;

internal enum ExitStatus
{
    Done = 0,
    BadInput = 1,
    WrongCall = 2,
    SearchLimitReached = 3,

    // As shells report a signal: 128 and its number.
    HungUp = 129,
    Interrupted = 130,
    Quit = 131,
    Terminated = 143,
}

/// <summary>Ends a command early, with a message for the user.</summary>
internal sealed class CommandException(ExitStatus status, string message) : Exception(message)
{
    public ExitStatus Status => status;
}
