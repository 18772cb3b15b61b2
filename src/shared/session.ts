import { z } from 'zod';
import { formValues } from './command-form';
import { runOptionsSchema } from './run-options';
import { moduleAddress, runRequestSchema } from './run-request';
import { tasksTabFields } from './tasks-ipc';
import { testsTabFields } from './tests-ipc';
import { graphTabFields } from './graph-ipc';
import { referenceTabFields } from './reference-ipc';

const { timeoutMs, memoryBytes, maxProcesses, scratchBytes } = runRequestSchema.shape;
export const chosenLimits = z.object({ timeoutMs, memoryBytes, maxProcesses, scratchBytes });

// A tab is plain data. Its editor model, terminal, grants and run are kept elsewhere, under its id.
const tabBase = z.object({
  id: z.uuid(),
  /** A `Shell.id`. Without one, the engine chooses. */
  nuVersion: z.string().optional(),
  limits: chosenLimits.optional(),
  /** What was typed into the fences of its page, by the code that each had before. */
  fenceEdits: z.record(z.string(), z.string()).optional(),
});

const scriptTab = tabBase.extend({
  kind: z.literal('script'),
  name: z.string(),
  path: z.string().optional(),
  text: z.string(),
  savedText: z.string(),
  /** The arguments for `main`, as typed. */
  args: z.string(),
  /** Local modules that it can `use`, which no header names. */
  modules: z.array(moduleAddress).optional(),
  options: runOptionsSchema.optional(),
  /** Of a Markdown file: its editor stands beside its page. */
  showsSource: z.boolean().optional(),
});

const commandTab = tabBase.extend({
  kind: z.literal('command'),
  address: z.string(),
  input: z.string(),
});

const shellTab = tabBase.extend({
  kind: z.literal('shell'),
  module: z.object({ name: z.string(), address: moduleAddress }).optional(),
});

const moduleTab = tabBase.extend({
  kind: z.literal('module'),
  address: moduleAddress,
  /** Known once its page has loaded. */
  name: z.string().optional(),
  section: z.enum(['commands', 'readme', 'source', 'graph', 'details']),
  /** The `exportKey` of the chosen command, constant, alias or submodule. */
  selected: z.string().optional(),
  place: z.object({ file: z.string(), line: z.number() }).optional(),
  /** By the `exportKey` of each command. They outlive a change of tag or version. */
  forms: z.record(z.string(), formValues),
});

const pastRunTab = tabBase.extend({
  kind: z.literal('past-run'),
  runId: z.uuid(),
  name: z.string(),
});

const profileTab = tabBase.extend({ kind: z.literal('profile'), name: z.string() });

const tasksTab = tabBase.extend(tasksTabFields);
const testsTab = tabBase.extend(testsTabFields);
const graphTab = tabBase.extend(graphTabFields);
const referenceTab = tabBase.extend(referenceTabFields);
const tab = z.discriminatedUnion('kind', [
  scriptTab,
  commandTab,
  shellTab,
  moduleTab,
  pastRunTab,
  profileTab,
  referenceTab,
  graphTab,
  testsTab,
  tasksTab,
]);

/** What the window comes back with. */
export const sessionSchema = z.object({
  tabs: z.array(tab),
  activeId: z.string().optional(),
  /** The one whose scripts are listed. */
  folder: z.string().optional(),
  sideBar: z.object({
    view: z.enum(['scripts', 'modules', 'project', 'learn', 'history', 'grants', 'versions']),
    open: z.boolean(),
    widthPx: z.number(),
  }),
  /** The position of each divider, as react-resizable-panels writes it. */
  splits: z.record(z.string(), z.string()),
});

export type Session = z.infer<typeof sessionSchema>;
export type Tab = z.infer<typeof tab>;
export type ScriptTab = z.infer<typeof scriptTab>;
export type CommandTab = z.infer<typeof commandTab>;
export type ShellTab = z.infer<typeof shellTab>;
export type ModuleTab = z.infer<typeof moduleTab>;
export type PastRunTab = z.infer<typeof pastRunTab>;
export type ProfileTab = z.infer<typeof profileTab>;
export type TasksTab = z.infer<typeof tasksTab>;
export type TestsTab = z.infer<typeof testsTab>;
export type GraphTab = z.infer<typeof graphTab>;
export type ReferenceTab = z.infer<typeof referenceTab>;
