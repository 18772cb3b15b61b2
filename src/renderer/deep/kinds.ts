import type { CallSpan } from '../../shared/deep-profile';

export const KIND_NAMES: Record<CallSpan['kind'], string> = {
  'built-in': 'built-in',
  custom: 'custom command',
  external: 'external program',
  stream: 'lazy stream',
};
