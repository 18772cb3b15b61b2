// What the editor asks a server, each in the editor's terms.
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { z } from 'zod';
import type {
  CallSignature,
  Completion,
  Diagnostic,
  InlayHint,
  Places,
  Renaming,
  ScriptSymbol,
  TextPosition,
  TextRange,
} from '../../shared/language-ipc';
import { LineIndex } from '../nu/lines';
import { rangeFromServer } from './coordinates';
import * as protocol from './protocol';
import type { Server } from './server';
import { readShownFile } from './shown-files';

const MAX_ITEMS = 2000;
const SEVERITIES = ['error', 'warning'] as const;
const SNIPPET_FORMAT = 2;
const PARAMETER_HINT = 2;

/** A server never answers a method that it lacks, so those are not asked. */
async function query<Answer>(
  server: Server,
  method: string,
  schema: z.ZodType<Answer>,
  { position, ...more }: { position?: TextPosition; context?: object; range?: object } = {},
): Promise<Answer> {
  if (!server.offers(`${method}Provider`)) return schema.parse(null);
  const answer = await server.request(`textDocument/${method}`, {
    textDocument: { uri: server.uri },
    position: position && server.coordinates.toServer(position),
    ...more,
  });
  return schema.parse(answer);
}

export function diagnostics(server: Server, lacksModules: boolean): Diagnostic[] {
  const found = server.diagnostics.slice(0, MAX_ITEMS).map((given): Diagnostic => {
    const { severity = 1, message } = given;
    const range = rangeFromServer(server.coordinates, given.range);
    return lacksModules && message.startsWith('Module not found')
      ? { range, severity: 'info', message: 'Not found yet. A run fetches the script’s modules.' }
      : { range, severity: SEVERITIES[severity - 1] ?? 'info', message };
  });
  // Each pass of the parser can report the same mistake.
  return [...new Map(found.map((one) => [JSON.stringify(one), one])).values()];
}

export async function complete(server: Server, position: TextPosition): Promise<Completion[]> {
  const items = await query(server, 'completion', protocol.completions, { position });
  return items.slice(0, MAX_ITEMS).map(({ label, kind, detail, textEdit, ...item }) => ({
    label,
    kind,
    detail,
    category: item.labelDetails?.description,
    documentation: item.documentation,
    // A snippet would leave a placeholder, such as `...rest`, for every optional argument too.
    text: item.insertTextFormat === SNIPPET_FORMAT ? label : (textEdit?.newText ?? label),
    takesArguments: item.insertTextFormat === SNIPPET_FORMAT && !!textEdit?.newText.includes('${'),
    range: textEdit && rangeFromServer(server.coordinates, textEdit.range),
  }));
}

export async function hover(server: Server, position: TextPosition): Promise<string[]> {
  return (await query(server, 'hover', protocol.hover, { position }))?.contents ?? [];
}

export async function signature(
  server: Server,
  position: TextPosition,
): Promise<CallSignature | undefined> {
  const help = await query(server, 'signatureHelp', protocol.signatureHelp, { position });
  return help?.signatures[0] && { ...help.signatures[0], activeParameter: help.activeParameter };
}

function placesOf(server: Server, locations: z.infer<typeof protocol.locations>): Places {
  const texts = new Map<string, string>();
  const places = locations.slice(0, MAX_ITEMS).flatMap(({ uri, range }): Places['places'] => {
    const path = fileURLToPath(uri);
    if (path === server.scriptPath) return [{ range: rangeFromServer(server.coordinates, range) }];
    const text = texts.get(path) ?? readShownFile(server.paths, path);
    if (text === undefined) return [];
    texts.set(path, text);
    return [{ path, range: rangeFromServer(server.coordinates, range, text) }];
  });
  return { places, files: [...texts].map(([path, text]) => ({ path, text })) };
}

/** To the server, a cursor at the end of a name is no longer on it. */
async function locate(
  server: Server,
  method: 'definition' | 'references',
  { lineNumber, column }: TextPosition,
): Promise<Places> {
  const context = { includeDeclaration: true };
  const at = (column: number): Promise<z.infer<typeof protocol.locations>> =>
    query(server, method, protocol.locations, { position: { lineNumber, column }, context });
  const found = await at(column);
  return placesOf(server, found.length === 0 && column > 1 ? await at(column - 1) : found);
}

export function definition(server: Server, position: TextPosition): Promise<Places> {
  return locate(server, 'definition', position);
}

export function references(server: Server, position: TextPosition): Promise<Places> {
  return locate(server, 'references', position);
}

/** The server misses some uses, such as a flag's in a call. Trying another name shows that. */
async function survivesRenaming(server: Server, ranges: TextRange[]): Promise<boolean> {
  const { text, diagnostics: before } = server;
  const lines = new LineIndex(text);
  const ends = ranges
    .map(({ endLineNumber, endColumn }) => lines.startOf(endLineNumber) + endColumn - 1)
    .sort((a, b) => a - b);
  await server.setText(
    [0, ...ends].map((start, index) => text.slice(start, ends[index])).join('_renamed'),
  );
  return server.diagnostics.length <= before.length;
}

/** The server's own rename replaces just these, but in files too that the editor must not change. */
export async function renameRanges(server: Server, position: TextPosition): Promise<Renaming> {
  if (!server.offers('renameProvider'))
    return { refusal: `Nushell ${server.nuVersion} cannot rename.` };
  const defined = (await definition(server, position)).places;
  const used = (await references(server, position)).places;
  const elsewhere = [...defined, ...used].find(({ path }) => path)?.path;
  if (elsewhere)
    return { refusal: `This name is also in ${basename(elsewhere)}, which is read-only here.` };
  if (defined.length === 0 || used.length === 0)
    return { refusal: 'Only what this script defines can be renamed.' };
  const ranges = used.map(({ range }) => range);
  return (await survivesRenaming(server, ranges))
    ? { ranges }
    : {
        refusal:
          'Nushell does not find every use of this name, so renaming would break the script.',
      };
}

export async function symbols(server: Server): Promise<ScriptSymbol[]> {
  const found = await query(server, 'documentSymbol', protocol.symbols);
  return found.map(({ name, kind, location }) => ({
    name,
    kind,
    range: rangeFromServer(server.coordinates, location.range),
  }));
}

export async function hints(server: Server): Promise<InlayHint[]> {
  const { coordinates } = server;
  const end = { line: new LineIndex(server.text).count, character: 0 };
  const range = { start: { line: 0, character: 0 }, end };
  const found = await query(server, 'inlayHint', protocol.inlayHints, { range });
  return found.map(({ position, label, kind }) => ({
    position: coordinates.fromServer(position),
    label,
    isParameter: kind === PARAMETER_HINT,
  }));
}
