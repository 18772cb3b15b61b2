// @ts-check
import { join } from 'node:path';

/**
 * A path inside this checkout.
 * @param {...string} parts
 * @returns {string}
 */
export function checkoutPath(...parts) {
  return join(import.meta.dirname, '..', '..', ...parts);
}
