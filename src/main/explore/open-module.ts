import type { InspectSettings } from '../../shared/module-page';
import type { FetchOptions } from '../../shared/progress';
import type { ModuleAddress } from '../../shared/run-request';
import type { Module } from '../modules/module';
import { resolveModule } from '../modules/resolve';
import { findFit, type Fit } from '../runs/fit/fit';

export async function openModule(
  address: ModuleAddress,
  settings: InspectSettings,
  options: FetchOptions,
): Promise<Fit & { module: Module }> {
  const module = await resolveModule(address, options);
  const request = {
    modules: [module],
    requirement: settings.nuVersion,
    noSandbox: settings.noSandbox ?? false,
  };
  return { module, ...(await findFit(request, options)) };
}
