import { spawn } from 'node:child_process';
import { TidepoolError } from '../../shared/errors';
import type { SandboxStatus } from '../../shared/sandbox';
import { diagnoseBubblewrap, diagnoseMissing, diagnoseSeatbelt } from './diagnosis';
import { platformSandbox } from './platform';

const PROBE_TIMEOUT_MS = 10_000;

function attempt([program = '', ...args]: string[]): Promise<{ ok: boolean; output: string }> {
  return new Promise((resolve) => {
    const child = spawn(program, args, {
      env: {},
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      timeout: PROBE_TIMEOUT_MS,
      killSignal: 'SIGKILL',
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream?.on('data', (chunk: Buffer) => (output += chunk.toString()));
    }
    child.on('error', (error) => resolve({ ok: false, output: error.message }));
    child.on('close', (code) => resolve({ ok: code === 0, output: output.trim() }));
  });
}

/** Starts an empty sandbox to see whether that works. */
export async function sandboxStatus({ withVersion = true } = {}): Promise<SandboxStatus> {
  const sandbox = platformSandbox();
  if (!sandbox) return { available: false, ...diagnoseMissing(process.platform) };
  const command = sandbox.wrap({ mounts: [], workingFolder: '/' }, ['/bin/sh', '-c', ':']);
  const probe = await attempt(command);
  if (process.platform === 'darwin') {
    return probe.ok
      ? { available: true, backend: 'seatbelt' }
      : { available: false, ...diagnoseSeatbelt(probe.output) };
  }
  if (!probe.ok) return { available: false, ...diagnoseBubblewrap(probe.output) };
  if (!withVersion) return { available: true, backend: 'bubblewrap' };
  const { output } = await attempt([...command.slice(0, 1), '--version']);
  return { available: true, backend: 'bubblewrap', version: /\d[\d.]*/.exec(output)?.[0] };
}

/** Says why a sandbox that a run needed did not start. */
export async function explainSandboxFailure(): Promise<TidepoolError> {
  const status = await sandboxStatus();
  if (status.available)
    return new TidepoolError('internal', 'The sandbox could not start Nushell.');
  return new TidepoolError(
    'no-sandbox',
    `No sandbox works here, so nothing was run. ${status.reason}`,
    {
      hint: status.remedy,
    },
  );
}
