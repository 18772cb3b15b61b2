import { z } from 'zod';
import type { AccessWish, Grants } from './access';

/** What grants can be remembered for. A module in a local folder has no commit. */
export const subjectSchema = z.object({
  kind: z.enum(['script', 'module', 'project']),
  name: z.string(),
  /** A script's path, or a module's repository and its path there. */
  location: z.string(),
  commit: z.string().optional(),
});

export type Subject = z.infer<typeof subjectSchema>;

/** Grants with no place for a variable's value, and so fit to be stored or shown. */
export const plainGrantsSchema = z.object({
  read: z.array(z.string()),
  write: z.array(z.string()),
  /** Variables that have the value that Tidepool itself was given. */
  env: z.array(z.string()),
  net: z.array(z.string()),
  shareNet: z.boolean(),
});

export type PlainGrants = z.infer<typeof plainGrantsSchema>;

export const NO_GRANTS: PlainGrants = { read: [], write: [], env: [], net: [], shareNet: false };
export const WISH_KINDS = ['read', 'write', 'env', 'net'] as const;

export interface RememberedGrants {
  subject: Subject;
  grants: PlainGrants;
}

/** What a tab's next run can reach. Main holds it, and the page only shows it. */
export interface TabAccess {
  grants: PlainGrants;
  /** The names of variables whose values the user typed. */
  typedVariables: string[];
  /** Each run works in a fresh copy of this. */
  draftFolder?: string;
  subject?: Subject;
  remembered: boolean;
  warnings: string[];
}

export function sameSubject(a: Subject | undefined, b: Subject | undefined): boolean {
  return a?.kind === b?.kind && a?.location === b?.location && a?.commit === b?.commit;
}

export function toGrants(grants: PlainGrants): Grants {
  return { ...grants, env: grants.env.map((name) => ({ name })) };
}

export function listGrants(grants: PlainGrants): AccessWish[] {
  return WISH_KINDS.flatMap((kind) => grants[kind].map((value) => ({ kind, value })));
}

export function describeGrant({ kind, value }: AccessWish): string {
  const verbs = { read: 'Read', write: 'Read and change', env: 'See the variable', net: 'Reach' };
  return `${verbs[kind]} ${value}`;
}

export function describeGrants(grants: PlainGrants): string[] {
  const shared = grants.shareNet ? ["Use this machine's whole network"] : [];
  return [...listGrants(grants).map(describeGrant), ...shared];
}
