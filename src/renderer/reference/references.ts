import type { Reference } from '../../shared/reference';
import { call } from '../bridge';
import { useSandbox } from '../sandbox/store';
import { withWaiver } from '../sandbox/waiver';
import type { RunPlan } from '../tabs/tab';

const known = new Map<string | undefined, Promise<Reference>>();

export function referenceOf(
  nuVersion?: string,
  noSandbox = useSandbox.getState().waived,
): Promise<Reference> {
  const reference =
    known.get(nuVersion) ?? withWaiver(noSandbox, call('reference.read', { nuVersion, noSandbox }));
  known.set(nuVersion, reference);
  reference.catch(() => known.delete(nuVersion));
  return reference;
}

export function planExample(text: string, nuVersion?: string): RunPlan {
  const target = { kind: 'script' as const, name: 'example.nu', text, args: [] };
  return { request: { target, nuVersion, noSandbox: useSandbox.getState().waived } };
}
