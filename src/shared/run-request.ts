import { z } from 'zod';
import type { Grants } from './access';
import { MAX_CALL_DEPTH } from './deep-profile';

export const moduleAddress = z.strictObject({
  /** `SOURCE[@TAG]`, as the user typed it. */
  source: z.string(),
  tag: z.string().optional(),
  branch: z.string().optional(),
  rev: z.string().optional(),
  /** The module's folder or file inside the repository. */
  path: z.string().optional(),
  /** The sources of modules that it imports without declaring them. */
  with: z.array(z.string()).optional(),
});

const scriptTarget = z.strictObject({
  kind: z.literal('script'),
  /** Where the script is saved. Files that it imports are looked for beside it. */
  path: z.string().optional(),
  /** Runs in place of the saved file's content. */
  text: z.string().optional(),
  /** What errors call a script that has no path. */
  name: z.string().optional(),
  args: z.array(z.string()),
  /** Run only a part. Lines keep their numbers, and the rest of the script's definitions stay. Offsets count UTF-16 units. */
  excerpt: z
    .discriminatedUnion('kind', [
      z.strictObject({ kind: z.literal('selection'), start: z.int(), end: z.int() }),
      z.strictObject({ kind: z.literal('through'), line: z.int() }),
    ])
    .optional(),
  /** Do not run it: start `nu --lsp` in its place, seeing what it would see. */
  languageServer: z.boolean().optional(),
  /** Modules that it can `use`, beside those in its header. */
  modules: z.array(moduleAddress).optional(),
  /** The commits that its modules had in an earlier run, to have them again. */
  pinned: z.array(z.strictObject({ origin: z.string(), commit: z.string() })).optional(),
});

const commandTarget = z.strictObject({
  kind: z.literal('command'),
  module: moduleAddress,
  /** The command's name, word by word, then its arguments. */
  words: z.array(z.string()),
  /** A value in NUON, to pipe into the command. */
  inputValue: z.string().optional(),
});

const shellTarget = z.strictObject({
  kind: z.literal('shell'),
  modules: z.array(moduleAddress),
});

const strings = z.array(z.string()).optional();

const grantsSchema: z.ZodType<Grants> = z.strictObject({
  read: strings,
  write: strings,
  env: z.array(z.strictObject({ name: z.string(), value: z.string().optional() })).optional(),
  net: strings,
  shareNet: z.boolean().optional(),
});

export const runRequestSchema = z.strictObject({
  target: z.discriminatedUnion('kind', [scriptTarget, commandTarget, shellTarget]),
  /**
   * The root of a project to run a script or a shell in. The run works in that folder and can read
   * it, and has its modules and its Nushell.
   */
  project: z.string().optional(),
  /** A requirement or a `Shell.id`. It wins over what a module or script declares. */
  nuVersion: z.string().optional(),
  /** Time the blocks of a script. */
  profile: z.boolean().optional(),
  /** Where a profiled script is divided: at blank lines by default. A pattern is a JavaScript regular expression. */
  blocks: z
    .union([z.enum(['blank-line', 'statement']), z.strictObject({ pattern: z.string() })])
    .optional(),
  /** Show each block's code before its output. */
  echo: z.boolean().optional(),
  /** Time every call, this many levels deep. */
  deep: z.strictObject({ maxDepth: z.int().min(1).max(MAX_CALL_DEPTH) }).optional(),
  /** Report the value of each block or of the command; with `stepLine`, also after each `|` of the pipeline there. */
  capture: z.strictObject({ stepLine: z.int().optional() }).optional(),
  /** The user has explicitly chosen to run with their full access. */
  noSandbox: z.boolean().optional(),
  freshness: z.enum(['cached', 'offline', 'refresh']).optional(),
  grants: grantsSchema.optional(),
  /** Limits that are left out have their defaults. */
  timeoutMs: z.number().positive().optional(),
  memoryBytes: z.int().positive().optional(),
  maxProcesses: z.int().positive().optional(),
  scratchBytes: z.int().positive().optional(),
});

/** What a tab chooses for runs that main puts together. */
export const runSettingsSchema = runRequestSchema.pick({
  nuVersion: true,
  noSandbox: true,
  timeoutMs: true,
  memoryBytes: true,
  maxProcesses: true,
  scratchBytes: true,
});

export type RunRequest = z.infer<typeof runRequestSchema>;
export type RunTarget = RunRequest['target'];
export type ScriptTarget = z.infer<typeof scriptTarget>;
export type CommandTarget = z.infer<typeof commandTarget>;
export type ShellTarget = z.infer<typeof shellTarget>;
export type ModuleAddress = z.infer<typeof moduleAddress>;
export type BlockRule = NonNullable<RunRequest['blocks']>;
export type Excerpt = NonNullable<ScriptTarget['excerpt']>;
