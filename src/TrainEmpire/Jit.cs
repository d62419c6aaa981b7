using System.Runtime.CompilerServices;

namespace TrainEmpire;

internal static class Jit
{
    /// <summary>
    /// For the few methods in which a profile shows most of the time. A build is over before tiered compilation would get to them,
    /// so the .NET Standard build, which the compiler loads, asks for full optimization at once (AggressiveOptimization).
    /// The other build does not, because ReadyToRun leaves such methods out.
    /// </summary>
#if NET
    public const MethodImplOptions Hot = default;
#else
    public const MethodImplOptions Hot = (MethodImplOptions)512;
#endif
}
