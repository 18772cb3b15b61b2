import { once } from 'node:events';
import { connect, isIP, type Socket } from 'node:net';

/** Node's own 250 ms gives up on a distant server that is about to answer. */
const NEXT_ADDRESS_AFTER_MS = 2000;

/** Connects to the first of `addresses` that answers. `signal` ends the connection at any time. */
export async function dial(
  addresses: string[],
  port: number,
  signal: AbortSignal,
): Promise<Socket> {
  signal.throwIfAborted();
  const answers = addresses.map((address) => ({ address, family: isIP(address) }));
  const socket = connect({
    // Node tries several addresses only for a name, and this one never reaches a resolver.
    host: 'checked.invalid',
    lookup: (_name, _options, answer) => process.nextTick(answer, null, answers),
    autoSelectFamily: true,
    autoSelectFamilyAttemptTimeout: NEXT_ADDRESS_AFTER_MS,
    port,
    allowHalfOpen: true,
    noDelay: true,
  });
  const destroy = (): void => void socket.destroy();
  signal.addEventListener('abort', destroy);
  socket.on('error', destroy).on('close', () => signal.removeEventListener('abort', destroy));
  await once(socket, 'connect', { signal });
  return socket;
}
