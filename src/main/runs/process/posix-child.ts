import { spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import type { Child, Launch } from './child';
import { killGroup, killTree } from './kill-tree';
import { leakedDescriptors } from './leaked-descriptors';
import { inputPipe, outputPipe, type Pipe } from './pipes';

type Stdio = number | 'inherit' | 'ignore';

/**
 * A session leader that opens a terminal makes it its own. Ctrl-C reaches the whole group and would
 * kill bubblewrap, so it is ignored here; `nu` installs its own handler.
 */
const ADOPT_TERMINAL = 'trap "" INT; true <>"$0"; exec "$@"';

function openPipes({
  wiring,
  scratch,
  onOutput,
}: Launch): Partial<Record<'stdin' | 'stdout' | 'stderr', Pipe>> {
  const source = typeof wiring.stdin === 'string' ? undefined : wiring.stdin;
  const outputs = (['stdout', 'stderr'] as const).filter((name) => wiring[name] === 'pipe');
  const pipes: ReturnType<typeof openPipes> = {};
  if (source) pipes.stdin = inputPipe(join(scratch, 'stdin'), source);
  for (const name of outputs)
    pipes[name] = outputPipe(join(scratch, name), (data) => onOutput(name, data));
  return pipes;
}

/** Node cannot close a descriptor in the child, but it can put /dev/null in its place. */
function spawnWithout(
  leaked: number[],
  command: string[],
  stdio: Stdio[],
  launch: Launch,
): ReturnType<typeof spawn> {
  const [program = '', ...args] = command;
  const status = launch.statusFile ? [openSync(launch.statusFile, 'w')] : [];
  const nothing = openSync('/dev/null', 'r');
  const given = [...stdio, ...status];
  const all = Array.from(
    { length: Math.max(given.length, ...leaked.map((descriptor) => descriptor + 1)) },
    (_, index) => given[index] ?? (leaked.includes(index) ? nothing : 'ignore'),
  );
  try {
    return spawn(program, args, { cwd: launch.cwd, env: launch.env, stdio: all, detached: true });
  } finally {
    [nothing, ...status].forEach((descriptor) => closeSync(descriptor));
  }
}

/** Starts a program in a session of its own, so that it cannot reach the user's terminal. */
export async function spawnPosix(launch: Launch): Promise<Child> {
  const { wiring } = launch;
  const terminal =
    wiring.terminal &&
    new (await import('./private-terminal')).PrivateTerminal(wiring.terminal, (data) =>
      launch.onOutput('terminal', data),
    );
  let pipes: ReturnType<typeof openPipes> = {};
  const close = (): void => [terminal, ...Object.values(pipes)].forEach((end) => end?.close());

  let child: ReturnType<typeof spawn>;
  try {
    pipes = openPipes(launch);
    const stdioOf = (name: 'stdin' | 'stdout' | 'stderr'): Stdio => {
      if (wiring[name] === 'stdout') return stdioOf('stdout');
      if (wiring[name] === 'inherit') return 'inherit';
      return (wiring[name] === 'terminal' ? terminal?.slave : pipes[name]?.descriptor) ?? 'ignore';
    };
    const command = [
      ...(terminal ? ['/bin/sh', '-c', ADOPT_TERMINAL, terminal.device] : []),
      ...launch.command(terminal?.device),
    ];
    child = spawnWithout(
      leakedDescriptors(),
      command,
      [stdioOf('stdin'), stdioOf('stdout'), stdioOf('stderr')],
      launch,
    );
  } catch (error) {
    close();
    throw error;
  }

  let running = true;
  const kill = (): void => {
    if (running && child.pid) (launch.contained ? killGroup : killTree)(child.pid);
  };
  const exitCode = new Promise<number>((resolve, reject) => {
    child.on('error', reject);
    child.on('exit', (code, signal) =>
      resolve(code ?? 128 + (signal ? constants.signals[signal] : 0)),
    );
  }).finally(() => {
    kill();
    running = false;
    close();
  });
  const readers = [terminal?.reader, ...Object.values(pipes).map((pipe) => pipe.read?.())];
  const streams = readers.flatMap((reader) => reader?.stream ?? []);
  return {
    pid: child.pid,
    exitCode,
    kill,
    write: (data) => terminal?.write(data),
    resize: (size) => terminal?.resize(size),
    pause: () => streams.forEach((stream) => stream.pause()),
    resume: () => streams.forEach((stream) => stream.resume()),
  };
}
