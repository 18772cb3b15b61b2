import {
  type BuiltIn,
  compareReferences,
  type Reference,
  searchCommands,
} from '../../shared/reference';
import { readReference } from '../reference/read-reference';
import { printColumns } from './columns';
import { printJson, printNotice } from './messages';
import type { RunOptions } from './options';
import { fetching } from './with-progress';

export interface ReferenceOptions extends RunOptions {
  since?: string;
  json?: boolean;
}

function printRows(rows: [name: string, rest: string][], none: string): void {
  if (rows.length === 0) printNotice(none);
  else printColumns(rows);
}

export async function referenceCommand(words: string[], options: ReferenceOptions): Promise<void> {
  const read = (nuVersion?: string): Promise<Reference> =>
    fetching(options, (fetch) => readReference({ nuVersion, noSandbox: !options.sandbox }, fetch));
  const matching = ({ commands }: Reference): BuiltIn[] =>
    searchCommands(commands, words.join(' '));
  const reference = await read(options.nuVersion);
  if (options.since === undefined) {
    if (options.json) return printJson({ ...reference, commands: matching(reference) });
    return printRows(
      matching(reference).map(({ name, description }) => [name, description.split('\n')[0] ?? '']),
      `Nushell ${reference.nuVersion} has no such command.`,
    );
  }
  const older = await read(options.since);
  const names = new Set([older, reference].flatMap(matching).map(({ name }) => name));
  const changes = compareReferences(older, reference).filter(({ name }) => names.has(name));
  if (options.json) return printJson({ from: older.nuVersion, to: reference.nuVersion, changes });
  printRows(
    changes.map(({ name, change, addedFlags, removedFlags }) => [
      name,
      change === 'changed'
        ? [
            addedFlags.length > 0 && `added ${addedFlags.join(' ')}`,
            removedFlags.length > 0 && `removed ${removedFlags.join(' ')}`,
          ]
            .filter(Boolean)
            .join('; ')
        : change,
    ]),
    'No command or flag was added or removed.',
  );
}
