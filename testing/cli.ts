import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { installationPath } from '../src/main/store/installation';

export const CLI = installationPath('bin', 'tidepool.js');

export interface CliOptions extends SpawnOptions {
  input?: string | Uint8Array;
}

export function startProgram([program, ...args]: string[], { input, ...options }: CliOptions) {
  const child: ChildProcess = spawn(program, args, options);
  child.stdin?.on('error', () => undefined).end(input);
  const [out, err]: Buffer[][] = [[], []];
  child.stdout?.on('data', (chunk) => out.push(chunk));
  child.stderr?.on('data', (chunk) => err.push(chunk));
  const snapshot = () => {
    const bytes = Buffer.concat(out);
    return {
      bytes,
      stdout: bytes.toString(),
      stderr: Buffer.concat(err).toString(),
      exitCode: child.exitCode,
    };
  };
  const ended = new Promise<ReturnType<typeof snapshot>>((resolve) =>
    child.on('close', () => resolve(snapshot())),
  );
  return { child, snapshot, ended };
}

/** Starts the built CLI, as a user's shell would. */
export function startCli(args: string[], { env, ...options }: CliOptions = {}) {
  return startProgram([process.execPath, CLI, ...args], {
    env: { ...process.env, ...env },
    ...options,
  });
}

export function tidepool(args: string[], options?: CliOptions) {
  return startCli(args, options).ended;
}
