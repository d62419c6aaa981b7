import { execFile } from 'node:child_process';
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { promisify } from 'node:util';

export interface Command {
  command: string;
  args: string[];
  options: { cwd: string };
}

/** All that finding the server needs of the operating system. The tests stand in for Windows and macOS with it. */
export interface Machine {
  platform: NodeJS.Platform;
  env: Record<string, string | undefined>;
  home: string;
  isFile(path: string): boolean;

  /** Runs a program to its end, and fails if that does. */
  run(command: Command): Promise<unknown>;
}

export const thisMachine: Machine = {
  platform: process.platform,
  env: process.env,
  home: homedir(),
  isFile(path) {
    try {
      return statSync(path).isFile();
    } catch {
      return false;
    }
  },

  // No shell takes part, so a space or a quote in a path needs no escape.
  run: ({ command, args, options }) => promisify(execFile)(command, args, { ...options, timeout: 60_000, windowsHide: true }),
};
