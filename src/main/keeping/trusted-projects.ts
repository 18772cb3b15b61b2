import { z } from 'zod';
import { StoredDocument } from '../store/stored-document';

/** The roots of the projects whose code the user has agreed to run. */
const stored = new StoredDocument<string[]>({
  file: 'trusted-projects.json',
  version: 1,
  schema: z.array(z.string()),
  initial: () => [],
});

export const trustedProjects = (): string[] => stored.read();

const listeners: ((root: string, isTrusted: boolean) => void)[] = [];

export function onTrustChanged(listener: (typeof listeners)[number]): void {
  listeners.push(listener);
}

export function setTrusted(root: string, isTrusted: boolean): void {
  stored.update((roots) => [
    ...roots.filter((other) => other !== root),
    ...(isTrusted ? [root] : []),
  ]);
  for (const listener of listeners) listener(root, isTrusted);
}
