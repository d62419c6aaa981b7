using System.Reflection;

namespace Levels;

/// <summary>An attribute takes only constants, so a par can never fall behind its level's file.</summary>
internal enum Level
{
    [Par(Scenarios.Score.Levels.FirstSteps)]
    FirstSteps,

    [Par(Scenarios.Score.Levels.Junction)]
    Junction,

    [Par(Scenarios.Score.Levels.RushHour)]
    RushHour,
}

[AttributeUsage(AttributeTargets.Field)]
internal sealed class ParAttribute(int score) : Attribute
{
    public int Score => score;

    public static int? Of(Level level) => typeof(Level).GetField(level.ToString())?.GetCustomAttribute<ParAttribute>()?.Score;
}
