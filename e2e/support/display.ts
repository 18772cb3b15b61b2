import { spawn } from 'node:child_process';
import { once } from 'node:events';

export const hasDisplay = (): boolean =>
  process.platform !== 'linux' || !!(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Windows on one display share its clipboard and its keyboard focus, so workers need one each. */
export async function withOwnDisplay(use: () => Promise<void>): Promise<void> {
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1600x1000x24', '-noreset'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await Promise.race([
    once(server.stdout, 'data'),
    once(server, 'exit').then(() => Promise.reject(new Error('Xvfb did not start.'))),
  ]);
  process.env.DISPLAY = `:${String(number).trim()}`;
  await use();
  server.kill();
}
