import { TidepoolError } from '../../shared/errors';
import type { ModuleAddress } from '../../shared/run-request';
import { parseSource } from '../modules/source';

/** The folder or file on this machine that an address would be read from as it stands. */
export function localLocation(address: ModuleAddress): string | undefined {
  try {
    const source = parseSource(address);
    return source.kind === 'local' ? source.location : undefined;
  } catch (error) {
    // Whoever goes on to use the address reports what is wrong with it.
    if (error instanceof TidepoolError) return undefined;
    throw error;
  }
}
