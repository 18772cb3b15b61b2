import { z } from 'zod';
import { COMMAND_IDS, type CommandId } from './commands';
import type { ErrorReport } from './errors';
import type { Progress } from './progress';
import type { RunEvent } from './run-events';
import { runRequestSchema } from './run-request';
import type { SandboxStatus } from './sandbox';
import type { ShellCatalog } from './shells';

const nothing = z.undefined();
const runId = z.uuid();
const cells = z.int().min(1).max(10_000);
const size = z.strictObject({ columns: cells, rows: cells });
const version = z.string().regex(/^\d+\.\d+\.\d+(-[\w.]+)?$/);

/** Every call that the renderer can make, with the schema that main holds its argument to. */
export const callSchemas = {
  'window.takeOpenings': nothing,
  'window.report': z.strictObject({
    unsaved: z.array(z.string()),
    disabledCommands: z.array(z.enum(COMMAND_IDS)),
  }),
  'window.close': nothing,

  'files.choose': z.strictObject({ kind: z.enum(['script', 'folder']) }),
  'files.read': z.strictObject({ path: z.string() }),
  'files.welcome': nothing,
  'files.save': z.strictObject({ path: z.string(), text: z.string() }),
  'files.saveAs': z.strictObject({ suggestion: z.string(), text: z.string() }),
  'files.askToSave': z.strictObject({ name: z.string() }),

  'run.start': z.strictObject({
    runId,
    request: runRequestSchema,
    size,
    input: z.string().optional(),
  }),
  'run.write': z.strictObject({ runId, data: z.string() }),
  'run.resize': z.strictObject({ runId, size }),
  'run.acknowledge': z.strictObject({ runId, bytes: z.int().nonnegative() }),
  'run.stop': z.strictObject({ runId }),

  'sandbox.status': nothing,

  'shells.list': z.strictObject({ freshness: runRequestSchema.shape.freshness }),
  'shells.install': z.strictObject({ version }),
  'shells.cancel': z.strictObject({ version }),
  'shells.remove': z.strictObject({ id: z.string() }),
  'shells.addCustom': nothing,
};

/** The calls that answer with a value. */
interface Answers {
  'window.takeOpenings': Opening[];
  'files.choose': Opening[];
  'files.read': ScriptFile;
  'files.welcome': ScriptFile;
  /** Nothing if the user cancelled. */
  'files.saveAs': ScriptFile | undefined;
  'files.askToSave': SaveChoice;
  'sandbox.status': SandboxStatus;
  'shells.list': ShellCatalog;
}

/** Everything that main tells the renderer unasked. */
export interface Events {
  command: CommandId;
  /** `window.takeOpenings` has something new. */
  'window.openingsWaiting': undefined;
  /** The user is closing the window and chose to save first. */
  'window.saveAndClose': undefined;
  'run.event': { runId: string; event: RunEvent };
  'shells.progress': { version: string; progress: Progress };
}

export interface ScriptFile {
  name: string;
  /** An untitled script has none. */
  path?: string;
  text: string;
}

export interface ScriptFolder {
  name: string;
  path: string;
  /** Each name is relative to the folder. */
  scripts: { name: string; path: string }[];
  /** The folder is too large to have been searched to its end. */
  truncated: boolean;
}

/** Something that the user chose in a dialog or named on the command line. */
export type Opening =
  | { kind: 'script'; file: ScriptFile }
  | { kind: 'folder'; folder: ScriptFolder }
  | { kind: 'source'; source: string }
  | { kind: 'failed'; error: ErrorReport };

export type SaveChoice = 'save' | 'discard' | 'cancel';

export type CallName = keyof typeof callSchemas;
export type CallArgument<Name extends CallName> = z.infer<(typeof callSchemas)[Name]>;
export type CallAnswer<Name extends CallName> = (Answers &
  Record<Exclude<CallName, keyof Answers>, void>)[Name];

/** Electron keeps only the message of a thrown error, so failures cross as values. */
export type Reply<Value> = { ok: true; value: Value } | { ok: false; error: ErrorReport };

/** `window.tidepool`: all that the preload script exposes. */
export interface Bridge {
  call<Name extends CallName>(
    name: Name,
    argument?: CallArgument<Name>,
  ): Promise<Reply<CallAnswer<Name>>>;
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): void;
}
