import { posix, win32 } from 'node:path';
import type { Command, Machine } from './machine';

const needsDotnet = 'Install the .NET 10 runtime or SDK, or set trainEmpire.dotnetPath to its dotnet program.';

/**
 * Finds a command that starts the server, or throws an error that says what to do. VS Code hides an untrusted workspace's
 * values of the two settings. Programs run by full path and outside the workspace, so it cannot slip one in by name either.
 */
export async function findServer(settings: { serverPath: string; dotnetPath: string }, extensionPath: string, machine: Machine): Promise<Command> {
  const isWindows = machine.platform === 'win32';
  const path = isWindows ? win32 : posix;
  const searchPath = (machine.env.PATH ?? '').split(path.delimiter).map(unquoted);
  const [server, dotnet] = [pathIn(settings.serverPath), pathIn(settings.dotnetPath)];
  const carried = [path.join(extensionPath, 'dist', 'server', 'train-empire.dll')];
  if (server) {
    return firstThatRuns(server, programsAt(server, 'train-empire'), [], 'Correct the setting trainEmpire.serverPath, or clear it.');
  }

  return dotnet
    ? firstThatRuns(dotnet, programsAt(dotnet, 'dotnet'), carried, needsDotnet)
    : firstThatRuns('dotnet', programsIn([...searchPath, ...dotnetHomes()], 'dotnet'), carried, needsDotnet);

  /** Several copies of .NET may be installed, and only some of them new enough. */
  async function firstThatRuns(name: string, programs: string[], args: string[], cure: string): Promise<Command> {
    const options = { cwd: extensionPath };
    const files = programs.flatMap(file => (isWindows ? [`${file}.exe`, file] : [file])).filter(file => machine.isFile(file));
    let cause: string | undefined;
    for (const command of new Set(files)) {
      try {
        await machine.run({ command, args: [...args, 'lsp', '--help'], options });
        return { command, args: [...args, 'lsp'], options };
      } catch (failure) {
        cause ??= `'${command}' failed: ${firstLineOf(failure)}`;
      }
    }

    throw new Error(`${cause ?? `'${name}' was not found`}. ${cure}`);
  }

  function pathIn(setting: string): string {
    return unquoted(setting.trim()).replace(/^~(?=[/\\])/, () => machine.home);
  }

  /** A setting gives the program, its folder, or a name to look for on the PATH. */
  function programsAt(setting: string, usualName: string): string[] {
    return path.isAbsolute(setting) ? [setting, path.join(setting, usualName)] : programsIn(searchPath, setting);
  }

  function programsIn(folders: string[], name: string): string[] {
    return folders.filter(folder => path.isAbsolute(folder)).map(folder => path.join(folder, name));
  }

  /** An editor that is started from the desktop may lack the shell's PATH. */
  function dotnetHomes(): string[] {
    const installed = isWindows
      ? [path.join(machine.env.ProgramFiles ?? '', 'dotnet'), path.join(machine.env.LOCALAPPDATA ?? '', 'Microsoft', 'dotnet')]
      : ['/usr/local/share/dotnet', '/opt/homebrew/bin', '/usr/local/bin', '/usr/share/dotnet', '/usr/lib/dotnet', '/usr/lib64/dotnet'];
    return [machine.env.DOTNET_ROOT ?? '', path.join(machine.home, '.dotnet'), ...installed];
  }
}

/** Windows puts quotes around a path that is copied, and allows them around a folder on the PATH. */
function unquoted(path: string): string {
  return path.replace(/^"(.*)"$/, '$1');
}

function firstLineOf(failure: unknown): string {
  const { stderr, message } = failure as Error & { stderr?: string };
  const text = stderr?.trim() ? stderr : message;
  return text.trim().replace(/\.?(\r?\n.*)?$/s, '');
}
