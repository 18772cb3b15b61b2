import { type Contact, describeWish } from '../../shared/access';
import type { RunResult } from '../../shared/run-events';
import { flagsFor, LIMIT_FLAGS } from './access-options';
import { printError, printNotice } from './messages';

function printContacts(contacts: Contact[]): void {
  const named = ({ host, port }: Contact): string => `${host}:${port}`;
  const reached = contacts.filter(({ allowed }) => allowed).map(named);
  if (reached.length > 0) printNotice(`Contacted ${reached.join(', ')}.`);
  for (const contact of contacts.filter(({ allowed }) => !allowed))
    printNotice(`Refused ${named(contact)}: ${contact.refusal}`);
}

/** What Tidepool has to say after a run's own output. */
export function printEpilogue(result: RunResult, contacts: Contact[]): void {
  if (result.outcome === 'error') return printError(result.error);
  printContacts(contacts);
  const { limit, wishes = [] } = result;
  if (limit) printNotice(`${limit.message} ${LIMIT_FLAGS[limit.kind]} changes that.`);
  if (wishes.length > 0)
    printNotice(`${wishes.map(describeWish).join(' ')} To allow that, pass ${flagsFor(wishes)}`);
}
