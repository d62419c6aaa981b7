using System.ComponentModel;
using System.Diagnostics;
using Microsoft.VisualStudio.Threading;

namespace TrainEmpire.LanguageServer;

/// <summary>Notices that the editor has died. The input does not end then, if one of the editor's other children holds the pipe open.</summary>
internal sealed class EditorProcess
{
    private readonly TaskCompletionSource _exited = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Completes when any of the watched processes has ended.</summary>
    public Task Exited => _exited.Task;

    /// <param name="processId">Null, or a number that no process can have, if the editor names none.</param>
    public void Watch(int? processId)
    {
        if (processId is > 0 and { } id)
        {
            Task.Run(() => WatchAsync(id)).Forget();
        }
    }

    private async Task WatchAsync(int processId)
    {
        try
        {
            using var process = Process.GetProcessById(processId);
            await process.WaitForExitAsync();
        }
        catch (ArgumentException)
        {
            // The process has ended already.
        }
        catch (Win32Exception)
        {
            // The process lives, but this user may not watch it.
            return;
        }

        _exited.TrySetResult();
    }
}
