import { readdirSync, readFileSync } from 'node:fs';

const CLOSE_ON_EXEC = 0o2000000;

/**
 * The descriptors that a child would inherit unasked: node-pty's terminals, for one, and some of
 * Chromium's. Through them a sandbox could type into another run. On macOS libuv closes them itself.
 */
export function leakedDescriptors(): number[] {
  if (process.platform !== 'linux') return [];
  return readdirSync('/proc/self/fdinfo')
    .map(Number)
    .filter((descriptor) => {
      if (descriptor <= 2) return false;
      try {
        const flags = /flags:\s*(\d+)/.exec(
          readFileSync(`/proc/self/fdinfo/${descriptor}`, 'utf8'),
        );
        return (parseInt(flags?.[1] ?? '0', 8) & CLOSE_ON_EXEC) === 0;
      } catch {
        return false;
      }
    });
}
