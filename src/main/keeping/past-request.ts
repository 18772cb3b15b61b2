import type { PastRun } from '../../shared/history';
import type { LoadedModule } from '../../shared/run-events';
import type { ModuleAddress, RunTarget } from '../../shared/run-request';
import { mapSources } from '../modules/address';
import { resolveModule } from '../modules/resolve';
import { withoutCredentials } from '../modules/source';

const storable = (address: ModuleAddress): ModuleAddress => mapSources(address, withoutCredentials);

/** The target as it can be stored and run again, on the commits that were loaded. */
export async function pinTarget(target: RunTarget, loaded: LoadedModule[]): Promise<RunTarget> {
  const pinned = loaded.flatMap(({ origin, commit }) =>
    origin && commit ? [{ origin: withoutCredentials(origin), commit }] : [],
  );
  if (target.kind === 'script')
    return { ...target, modules: target.modules?.map(storable), pinned };
  if (target.kind === 'shell') return { ...target, modules: target.modules.map(storable) };
  if (pinned.length === 0) return { ...target, module: storable(target.module) };
  // A source can hold a tag, a branch's page or a registry's name. This address holds none.
  const { address, origin } = await resolveModule(target.module, { freshness: 'offline' });
  const rev = pinned.find((each) => each.origin === origin)?.commit;
  return { ...target, module: storable({ ...address, with: target.module.with, rev }) };
}

/** Changes each piece of text that the user wrote for a run. */
export function mapUserText(
  { request, input }: Pick<PastRun, 'request' | 'input'>,
  change: (text: string) => string,
): Pick<PastRun, 'request' | 'input'> {
  let { target } = request;
  if (target.kind === 'script') {
    target = { ...target, text: target.text && change(target.text), args: target.args.map(change) };
  } else if (target.kind === 'command') {
    const inputValue = target.inputValue && change(target.inputValue);
    target = { ...target, words: target.words.map(change), inputValue };
  }
  return { request: { ...request, target }, input: input && change(input) };
}
