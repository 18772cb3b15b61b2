import type { z } from 'zod';

/**
 * What resources/nu/describe.nu printed on a topic. The module's own code runs in the same process
 * and can print anything, so each report is checked.
 */
export function readReports<T>(stdout: string, topic: string, schema: z.ZodType<T>): T[] {
  const prefix = `__tidepool_${topic} `;
  return stdout
    .split('\n')
    .filter((line) => line.startsWith(prefix))
    .flatMap((line) => {
      // Nushell's `to json` leaves some control characters unescaped.
      const json = line
        .slice(prefix.length)
        .trim()
        .replace(/[\x00-\x1f]/g, (char) => JSON.stringify(char).slice(1, -1));
      try {
        return [schema.parse(JSON.parse(json))];
      } catch {
        return [];
      }
    });
}
