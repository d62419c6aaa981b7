import { execFile } from 'node:child_process';
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import * as path from 'node:path';
import { promisify } from 'node:util';
import type { WorkspaceConfiguration } from 'vscode';
import type { Executable } from 'vscode-languageclient/node';

const needsDotnet = 'Install the .NET 10 runtime or SDK, or set trainEmpire.dotnetPath to its dotnet program.';

/**
 * Finds a command that starts the server, or throws an error that says what to do. VS Code hides an untrusted workspace's
 * values of the two settings. Programs run by full path and outside the workspace, so it cannot slip one in by name either.
 */
export async function findServer(settings: WorkspaceConfiguration, extensionPath: string): Promise<Executable> {
  const server = settings.get('serverPath', '').trim();
  const dotnet = settings.get('dotnetPath', '').trim();
  const carried = [path.join(extensionPath, 'dist', 'server', 'train-empire.dll')];
  if (server) {
    return firstThatRuns(server, searchPath(), [], 'Correct the setting trainEmpire.serverPath, or clear it.');
  }

  return dotnet
    ? firstThatRuns(dotnet, searchPath(), carried, needsDotnet)
    : firstThatRuns('dotnet', [...searchPath(), ...dotnetHomes()], carried, needsDotnet);

  // Several copies of .NET may be installed, and only some of them new enough.
  async function firstThatRuns(name: string, folders: string[], args: string[], cure: string): Promise<Executable> {
    const options = { cwd: extensionPath };
    let cause: string | undefined;
    for (const command of programsNamed(name, folders)) {
      try {
        await promisify(execFile)(command, [...args, 'lsp', '--help'], { ...options, timeout: 60_000 });
        return { command, args: [...args, 'lsp'], options };
      } catch (failure) {
        cause ??= `'${command}' failed: ${firstLineOf(failure)}`;
      }
    }

    throw new Error(`${cause ?? `'${name}' was not found`}. ${cure}`);
  }
}

function programsNamed(name: string, folders: string[]): Set<string> {
  const paths = path.isAbsolute(name) ? [name] : folders.filter(folder => path.isAbsolute(folder)).map(folder => path.join(folder, name));
  return new Set(paths.flatMap(file => (process.platform === 'win32' ? [`${file}.exe`, file] : [file])).filter(isFile));
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function searchPath(): string[] {
  return (process.env.PATH ?? '').split(path.delimiter);
}

/** An editor that is started from the desktop may lack the shell's PATH. */
function dotnetHomes(): string[] {
  const system =
    process.platform === 'win32'
      ? [path.join(process.env.ProgramFiles ?? '', 'dotnet')]
      : ['/usr/local/share/dotnet', '/usr/share/dotnet', '/usr/lib/dotnet', '/usr/lib64/dotnet'];
  return [process.env.DOTNET_ROOT ?? '', path.join(homedir(), '.dotnet'), ...system];
}

function firstLineOf(failure: unknown): string {
  const { stderr, message } = failure as Error & { stderr?: string };
  const text = stderr?.trim() ? stderr : message;
  return text.trim().replace(/\.?(\r?\n.*)?$/s, '');
}
