import type { z } from 'zod';

/**
 * What resources/nu/describe.nu printed on a topic. The module's own code runs in the same process
 * and can print anything, so the report is checked.
 */
export function readReport<T>(stdout: string, topic: string, schema: z.ZodType<T>): T | undefined {
  const prefix = `__tidepool_${topic} `;
  const line = stdout.split('\n').find((one) => one.startsWith(prefix));
  if (!line) return undefined;
  // Nushell's `to json` leaves some control characters unescaped.
  const json = line
    .slice(prefix.length)
    .trim()
    .replace(/[\x00-\x1f]/g, (char) => JSON.stringify(char).slice(1, -1));
  try {
    return schema.parse(JSON.parse(json));
  } catch {
    return undefined;
  }
}
