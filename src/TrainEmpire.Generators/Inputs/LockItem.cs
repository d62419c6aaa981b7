using System.Runtime.CompilerServices;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using TrainEmpire.Diagnostics;
using TrainEmpire.Locking;

namespace TrainEmpire.Generators.Inputs;

/// <summary>A lock file that the project lists, read.</summary>
internal sealed record LockItem(string Path, LockFile Content)
{
    // The analyzer and the generator get the same SourceText. Sharing what was read also shares the checks of its entries.
    private static readonly ConditionalWeakTable<SourceText, LockFile> AlreadyRead = new();

    public static bool IsOurs(AdditionalText text) => LockFile.IsAt(text.Path);

    public static LockItem Read(AdditionalText file, CancellationToken cancellation)
    {
        try
        {
            return new(file.Path, file.IsLargerOnDisk(LockFile.MostBytes) ? LockFile.TooLarge : file.GetText(cancellation) switch
            {
                null => LockFile.Unreadable("the compiler cannot read it; it may be binary, or locked by another program"),
                { Length: > LockFile.MostBytes } => LockFile.TooLarge,
                var text => AlreadyRead.GetValue(text, _ => LockFile.Read(AsUtf8(text), cancellation)),
            });
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            return new(file.Path, LockFile.Unreadable($"reading it threw {exception.GetType().Name}: {Wording.Printable(exception.Message)}"));
        }
    }

    /// <summary>A project's CodePage applies to every file without a byte-order mark, but a lock file is always UTF-8.</summary>
    private static string AsUtf8(SourceText text) =>
        text.Encoding is { IsSingleByte: true } codePage ? Encoding.UTF8.GetString(codePage.GetBytes(text.ToString())) : text.ToString();
}
