import { type AccessWish, type Contact, describeWish } from '../../shared/access';
import type { LimitHit } from '../../shared/limits';
import type { RunResult } from '../../shared/run-events';
import { flagsFor, LIMIT_FLAGS } from './access-options';
import { printError, printNotice, undisguised } from './messages';

function printContacts(contacts: Contact[]): void {
  const named = ({ host, port }: Contact): string => `${host}:${port}`;
  const reached = contacts.filter(({ allowed }) => allowed).map(named);
  if (reached.length > 0) printNotice(`Contacted ${reached.join(', ')}.`);
  for (const contact of contacts.filter(({ allowed }) => !allowed))
    printNotice(`Refused ${named(contact)}: ${contact.refusal}`);
}

function printLeftFiles([first, ...others]: string[]): void {
  if (first === undefined) return;
  const files = undisguised(first) + (others.length > 0 ? ' and more' : '');
  printNotice(
    `Discarded ${files}, left in its working folder. To keep files, pass --draft FOLDER --apply`,
  );
}

export const limitAdvice = ({ kind }: LimitHit): string => `${LIMIT_FLAGS[kind]} changes that.`;

export const accessAdvice = (wishes: AccessWish[]): string =>
  `${wishes.map(describeWish).join(' ')} To allow that, pass ${flagsFor(wishes)}`;

/** What Tidepool has to say after a run's own output. */
export function printEpilogue(result: RunResult, contacts: Contact[]): void {
  if (result.outcome === 'error') return printError(result.error);
  printContacts(contacts);
  const { limit, wishes = [], leftFiles = [] } = result;
  printLeftFiles(leftFiles);
  if (limit) printNotice(`${limit.message} ${limitAdvice(limit)}`);
  if (wishes.length > 0) printNotice(accessAdvice(wishes));
}
