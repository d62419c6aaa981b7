using Microsoft.CodeAnalysis;
using TrainEmpire.Shared;

namespace TrainEmpire.Generators.Inputs;

internal static class AdditionalTextSize
{
    /// <summary>
    /// The compiler would load a huge file whole, so its size on disk is checked first. For any other host the answer is no,
    /// because an editor's text may differ from the saved file.
    /// </summary>
    public static bool IsLargerOnDisk(this AdditionalText text, long bytes) =>
        text.GetType().Assembly == typeof(AdditionalText).Assembly && DiskFile.IsLargerThan(text.Path, bytes);
}
