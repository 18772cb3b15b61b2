import type { Reference } from '../../shared/reference';
import { call } from '../bridge';
import { useSandbox } from '../sandbox/store';
import type { RunPlan } from '../tabs/tab';

const known = new Map<string | undefined, Promise<Reference>>();

export function referenceOf(nuVersion?: string): Promise<Reference> {
  const reference =
    known.get(nuVersion) ??
    call('reference.read', { nuVersion, noSandbox: useSandbox.getState().waived });
  known.set(nuVersion, reference);
  reference.catch(() => known.delete(nuVersion));
  return reference;
}

export function planExample(text: string, nuVersion?: string): RunPlan {
  const target = { kind: 'script' as const, name: 'example.nu', text, args: [] };
  return { request: { target, nuVersion, noSandbox: useSandbox.getState().waived } };
}
