import { z } from 'zod';
import {
  type PlainGrants,
  plainGrantsSchema,
  type RememberedGrants,
  sameSubject,
  type Subject,
  subjectSchema,
} from '../../shared/tab-access';
import { StoredDocument } from '../store/stored-document';

const document = new StoredDocument<RememberedGrants[]>({
  file: 'grants.json',
  version: 1,
  schema: z.array(z.object({ subject: subjectSchema, grants: plainGrantsSchema })),
  initial: () => [],
});

export function listRemembered(): RememberedGrants[] {
  return document.read();
}

export function rememberedFor(subject: Subject): PlainGrants | undefined {
  return listRemembered().find((each) => sameSubject(each.subject, subject))?.grants;
}

/** With no grants, the subject is forgotten. */
export function setRemembered(subject: Subject, grants: PlainGrants | undefined): void {
  document.update((all) => [
    ...(grants ? [{ subject, grants }] : []),
    ...all.filter((each) => !sameSubject(each.subject, subject)),
  ]);
}
