import { spawn, spawnSync } from 'node:child_process';
import type { TerminalSize } from '../../../shared/run-events';
import type { Child, Launch } from './child';

function killTree(pid: number | undefined): void {
  if (pid) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true });
}

async function spawnInConsole(launch: Launch, { columns, rows }: TerminalSize): Promise<Child> {
  const [program = '', ...args] = launch.command();
  const nodePty = await import('node-pty');
  const pty = nodePty.spawn(program, args, {
    cols: columns,
    rows,
    cwd: launch.cwd,
    env: launch.env,
  });
  pty.onData((text) => launch.onOutput('terminal', Buffer.from(text)));
  return {
    exitCode: new Promise((resolve) => pty.onExit(({ exitCode }) => resolve(exitCode))),
    kill: () => killTree(pty.pid),
    write: (data) => pty.write(Buffer.from(data).toString()),
    resize: (size) => pty.resize(size.columns, size.rows),
    pause: () => pty.pause(),
    resume: () => pty.resume(),
  };
}

function spawnOnPipes({ command, cwd, env, wiring, onOutput }: Launch): Child {
  const [program = '', ...args] = command();
  const child = spawn(program, args, {
    cwd,
    env,
    windowsHide: true,
    stdio: [wiring.stdin === 'inherit' ? 'inherit' : 'pipe', 'pipe', 'pipe'],
  });
  child.stdin?.on('error', () => undefined);
  if (typeof wiring.stdin === 'string') child.stdin?.end();
  else if (child.stdin) wiring.stdin.pipe(child.stdin);
  const streams = (['stdout', 'stderr'] as const).flatMap((name) => {
    const stream = wiring[name] === 'terminal' || wiring[name] === 'stdout' ? wiring[name] : name;
    return child[name]?.on('data', (data: Buffer) => onOutput(stream, data)) ?? [];
  });
  return {
    exitCode: new Promise((resolve, reject) => {
      child.on('error', reject).on('close', (code) => resolve(code ?? 1));
    }),
    kill: () => killTree(child.pid),
    write: () => undefined,
    resize: () => undefined,
    pause: () => streams.forEach((stream) => stream.pause()),
    resume: () => streams.forEach((stream) => stream.resume()),
  };
}

/** A Windows pseudo-console takes all three streams or none. */
export function spawnWindows(launch: Launch): Promise<Child> {
  const { terminal, stdin, stdout, stderr } = launch.wiring;
  const allOnTerminal = [stdin, stdout, stderr].every((channel) => channel === 'terminal');
  return terminal && allOnTerminal
    ? spawnInConsole(launch, terminal)
    : Promise.resolve(spawnOnPipes(launch));
}
