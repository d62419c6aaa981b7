namespace TrainEmpire.Core.Model;

/// <summary>A train runs over one connection, with a wagon or empty. All four are indexes from 0.</summary>
internal readonly record struct Move(int Train, int From, int To, int? Wagon);
