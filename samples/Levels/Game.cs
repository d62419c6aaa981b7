using TrainEmpire;

namespace Levels;

/// <summary>A level in play. Positions are immutable, so undo only has to drop the last one.</summary>
internal sealed class Game(Level level)
{
    private readonly Stack<(Position Position, Outlook Outlook)> _history = new([(level.Scenario.Start, level.Par)]);

    public Level Level => level;

    public Position Position => _history.Peek().Position;

    public Outlook Outlook => _history.Peek().Outlook;

    /// <summary>Whether the score is one that no plan can beat.</summary>
    public bool IsWon => Position.Score == level.Par.Bound;

    public void Play(Move move)
    {
        var next = Position.Play(move);
        _history.Push((next, Outlook.After(move, next)));
    }

    public bool TryUndo() => _history.Count > 1 && _history.TryPop(out _);
}
