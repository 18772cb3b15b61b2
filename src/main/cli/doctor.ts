import { tmpdir } from 'node:os';
import { version } from '../../../package.json';
import { toErrorReport } from '../../shared/errors';
import type { SandboxStatus } from '../../shared/sandbox';
import { git } from '../modules/git';
import { capture } from '../runs/capture';
import { limitSupport } from '../runs/limit-support';
import { sandboxStatus } from '../sandbox/status';
import { defaultShellId } from '../shells/chosen-default';
import { installedShells } from '../shells/installed';
import { resolveShell } from '../shells/resolve';
import { cachePath, dataPath } from '../store/folders';
import { createScratch, removeTree } from '../store/scratch';
import { paint, printJson, printResult } from './messages';

interface Check {
  name: string;
  ok: boolean;
  summary: string;
  remedy?: string;
}

async function check(name: string, attempt: () => string | Promise<string>): Promise<Check> {
  try {
    return { name, ok: true, summary: await attempt() };
  } catch (error) {
    const { message, hint } = toErrorReport(error);
    return { name, ok: false, summary: message, remedy: hint };
  }
}

function sandboxCheck(status: SandboxStatus): Check {
  if (!status.available) {
    return {
      name: 'sandbox',
      ok: false,
      summary: status.reason,
      remedy: `${status.remedy} Until then, only --no-sandbox runs anything.`,
    };
  }
  const backend = [status.backend, status.version].filter(Boolean).join(' ');
  return {
    name: 'sandbox',
    ok: true,
    summary: `${backend}: hides your files, variables, processes and network`,
  };
}

async function tryNushell(sandboxed: boolean): Promise<string> {
  const shell = await resolveShell(undefined, { freshness: 'offline' });
  const others = installedShells()
    .filter(({ id }) => id !== shell.id)
    .map(({ id }) => id);
  const installed = others.length > 0 ? `; also installed: ${others.join(', ')}` : '';
  if (!sandboxed) return `${shell.version} is the default${installed}`;
  const program = { kind: 'generated', code: () => 'version | get version' } as const;
  const { stdout, stderr } = await capture({
    shell,
    modules: [],
    program,
    noSandbox: false,
    timeoutMs: 20_000,
  });
  if (stdout.trim() !== shell.version)
    throw new Error(`${shell.executable} does not run in the sandbox. ${stderr.trim()}`);
  return `${shell.version} is the default, and runs in the sandbox${installed}`;
}

async function tryTerminal(): Promise<string> {
  try {
    await import('node-pty');
    return 'node-pty is built';
  } catch {
    throw new Error('node-pty is not built. Run `npm rebuild node-pty`.');
  }
}

function tryFolders(): string {
  removeTree(createScratch());
  return `data in ${dataPath()}, caches in ${cachePath()}`;
}

export async function doctor({ json }: { json?: boolean }): Promise<void> {
  const sandbox = await sandboxStatus();
  const checks = [
    sandboxCheck(sandbox),
    ...(await Promise.all([
      check('nushell', () => tryNushell(sandbox.available)),
      check('git', async () => (await git(['--version'], { cwd: tmpdir() })).trim()),
      check('terminal', tryTerminal),
      check('folders', tryFolders),
    ])),
  ];
  const limits = limitSupport();
  const ok = checks.every((one) => one.ok);
  if (!ok) process.exitCode = 1;
  if (json) {
    const usual = defaultShellId();
    const platform = `${process.platform}-${process.arch}`;
    return printJson({
      ok,
      version,
      platform,
      sandbox,
      defaultNuVersion: installedShells().find(({ id }) => id === usual)?.version ?? usual,
      dataFolder: dataPath(),
      cacheFolder: cachePath(),
      checks,
      limits,
    });
  }
  const rows = checks.map(({ name, ok, summary, remedy }) => {
    const sign = ok ? paint('green', '✓', process.stdout) : paint('red', '✗', process.stdout);
    return `${sign} ${name.padEnd(9)} ${summary}${remedy ? `\n${' '.repeat(12)}${remedy}` : ''}`;
  });
  printResult(
    [
      `Tidepool ${version} on ${process.platform}-${process.arch}`,
      ...rows,
      '',
      'Limits',
      ...limits.map(
        ({ kind, enforced, how }) => `${enforced ? '✓' : '–'} ${kind.padEnd(9)} ${how}`,
      ),
    ].join('\n'),
  );
}
