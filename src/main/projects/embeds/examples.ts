import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { isGranted } from '../../../shared/access';
import { TidepoolError } from '../../../shared/errors';
import { findLocalImports } from '../../modules/local-imports';
import {
  type Example,
  hasHeaderOnBorder,
  withResult,
  withTranscript,
} from '../../nu/documented-examples';
import type { Edit } from '../../nu/edits';
import { quote } from '../../nu/strings';
import type { CodeContext } from '../../runs/job';
import { importPathOf, modulesNamedIn } from './example-imports';
import { runForReports, type Session } from './session';

const isSavedAs = ([path, text]: [string, string]): boolean =>
  existsSync(path) && readFileSync(path).equals(Buffer.from(text));

/** The text of the script and of all that it and `modules` import, by path. */
function filesFor({ script }: Session, modules: string[]): Map<string, string> {
  const { path, name, text } = script;
  if (path === undefined) return new Map([[name, text]]);
  const uses = modules.map((module) => `use ${quote(module)}\n`).join('');
  const { files } = findLocalImports(path, uses + text);
  return new Map([...files].map(([file, saved]) => [file, saved.text])).set(path, text);
}

/** Returns the folder in which the run finds the script: its own if it can, else one of copies. */
function placeFiles(session: Session, modules: string[], { addFile }: CodeContext): string {
  const { job, script } = session;
  const folder = dirname(script.path ?? script.name);
  const files = [...filesFor(session, modules)];
  const isVisible = job.noSandbox || isGranted(job.grants, { kind: 'read', value: folder });
  if (script.path && isVisible && files.every(isSavedAs)) return folder;
  const copies = join('source', basename(folder));
  for (const [file, text] of files) addFile(join(copies, relative(folder, file)), text);
  return dirname(addFile(join(copies, script.name), script.text));
}

function callFor(example: Example, width: number): string {
  if (example.kind === 'attribute')
    return `__tidepool_result (do ${example.block}) ${example.result?.text}`;
  return [
    `$env.config = ($env.config? | default {} | upsert table.header_on_separator ${hasHeaderOnBorder(example)})`,
    `__tidepool_transcript ${width} ${example.block}`,
  ].join('\n');
}

/** Runs an example in a Nushell of its own, and returns the edit that it needs. */
export async function refreshExample(session: Session, example: Example): Promise<Edit[]> {
  const { script, job, width } = session;
  const subject = `The example on line ${example.line} of ${script.name}`;
  const modules = modulesNamedIn([example], script);
  let folder = '';
  const code = (context: CodeContext): string => {
    folder = placeFiles(session, modules, context);
    return [
      `source ${quote(join(folder, script.name))}`,
      ...modules.map((file) => `use ${quote(importPathOf(join(folder, basename(file))))}`),
      callFor(example, width),
      // Before the `main` of the sourced file is called.
      'exit 0',
    ].join('\n');
  };
  const reports = await runForReports(
    session,
    { ...job, program: { kind: 'generated', code, helper: 'embed.nu', fileName: 'example' } },
    subject,
    (stderr) => stderr.replaceAll(folder, dirname(script.path ?? '')),
  );
  const text = reports.at(-1)?.text;
  if (text === undefined)
    throw new TidepoolError('bad-file', `${subject} exited early, so nothing was changed.`);
  if (example.kind === 'docstring') return withTranscript(script.text, example, text);
  return example.result && text !== '' ? [withResult(script.text, example.result, text)] : [];
}
