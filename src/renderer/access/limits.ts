import { DEFAULT_LIMITS, type LimitKind, type Limits } from '../../shared/limits';
import { updateTab } from '../tabs/store';
import type { Tab } from '../tabs/tab';

const MIB = 1024 ** 2;

interface LimitField {
  key: keyof Limits;
  label: string;
  unit?: string;
  /** What one of the field's units is in the request's. */
  scale: number;
}

export const LIMIT_FIELDS: Record<LimitKind, LimitField> = {
  time: { key: 'timeoutMs', label: 'Time', unit: 's', scale: 1000 },
  memory: { key: 'memoryBytes', label: 'Memory', unit: 'MiB', scale: MIB },
  processes: { key: 'maxProcesses', label: 'Processes', scale: 1 },
  scratch: { key: 'scratchBytes', label: 'Scratch', unit: 'MiB', scale: MIB },
};

/** Anything but a positive number means the default. */
export function setLimit({ id, limits }: Tab, kind: LimitKind, value: number): void {
  const whole = Math.round(value);
  const chosen = whole > 0 && Number.isSafeInteger(whole) ? whole : undefined;
  updateTab(id, { limits: { ...limits, [LIMIT_FIELDS[kind].key]: chosen } });
}

export function doubleLimit(tab: Tab, kind: LimitKind): void {
  const { key } = LIMIT_FIELDS[kind];
  setLimit(tab, kind, 2 * (tab.limits?.[key] ?? DEFAULT_LIMITS[key] ?? 0));
}
