import type { ModuleAddress } from '../../shared/run-request';

/** Changes each source in an address: the module's own, and those supplied for its imports. */
export function mapSources(
  address: ModuleAddress,
  change: (source: string) => string,
): ModuleAddress {
  return { ...address, source: change(address.source), with: address.with?.map(change) };
}
