namespace TrainEmpire.Cli.Host;

internal enum ExitStatus
{
    Done = 0,
    BadInput = 1,
    WrongCall = 2,
    SearchLimitReached = 3,

    // Shells report a process that a signal ended as 128 plus the number of the signal.
    HungUp = 129,
    Interrupted = 130,
    Quit = 131,
    Terminated = 143,
}

/// <summary>Ends a command early, with a message for the user.</summary>
internal sealed class CommandException(ExitStatus status, string message) : Exception(message)
{
    public ExitStatus Status => status;

    /// <summary>The place in a file that stands before the message; null for the tool's name.</summary>
    public string? Origin { get; init; }
}
