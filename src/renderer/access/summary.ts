import { counted } from '../../shared/format-count';
import type { TabAccess } from '../../shared/tab-access';

export const lastName = (path: string): string => path.split(/[\\/]/).findLast(Boolean) ?? path;

function oneOrCount(names: string[], noun: string): string | undefined {
  return names.length > 1 ? counted(names.length, noun) : names[0];
}

/** For example `reads notes.txt` and `reaches 2 hosts`. Empty if a run can reach nothing. */
export function summariseAccess({ grants, typedVariables, draftFolder }: TabAccess): string[] {
  const parts = {
    'copy of': draftFolder && lastName(draftFolder),
    writes: oneOrCount(grants.write.map(lastName), 'path'),
    reads: oneOrCount(grants.read.map(lastName), 'path'),
    sees: oneOrCount([...grants.env, ...typedVariables], 'variable'),
    reaches: grants.shareNet ? 'the whole network' : oneOrCount(grants.net, 'host'),
  };
  return Object.entries(parts).flatMap(([verb, what]) => (what ? `${verb} ${what}` : []));
}
