import { z } from 'zod';
import type { AccessWish } from './access';
import type { ApplyResult, Change, ChangeContent, UndoResult } from './changes';
import { type CheckedForm, formValues } from './command-form';
import { COMMAND_IDS, type CommandId } from './commands';
import type { ErrorReport } from './errors';
import type { PastRun, RunSummary } from './history';
import { type LanguageAnswers, languageCalls, type LanguageEvents } from './language-ipc';
import type { LimitSupport } from './limits';
import { type MatrixAnswers, matrixCalls, type MatrixEvents } from './matrix-ipc';
import type { CacheListing, CacheVerdict } from './module-cache';
import type { ModulePage } from './module-page';
import type { Profile } from './profile';
import type { Progress } from './progress';
import type { RegistryInfo, SearchResults } from './registry';
import type { RunEvent } from './run-events';
import { type ModuleAddress, moduleAddress, runRequestSchema } from './run-request';
import type { SandboxStatus } from './sandbox';
import { type Session, sessionSchema } from './session';
import type { Shelf } from './shelf';
import type { ShellCatalog } from './shells';
import { type RememberedGrants, subjectSchema, type TabAccess, WISH_KINDS } from './tab-access';
import { type ProjectAnswers, projectCalls, type ProjectEvents } from './project-ipc';
import { type TaskAnswers, taskCalls, type TaskEvents } from './tasks-ipc';
import { type TestAnswers, testCalls, type TestEvents } from './tests-ipc';
import { type GraphAnswers, graphCalls, type GraphEvents } from './graph-ipc';
import { type EmbedAnswers, embedCalls, type EmbedEvents } from './embeds-ipc';
import { type DocumentAnswers, documentCalls, type DocumentEvents } from './documents-ipc';
import { type LessonAnswers, lessonCalls, type LessonEvents } from './lessons-ipc';
import { type ReferenceAnswers, referenceCalls } from './reference-ipc';
import { type SharingAnswers, sharingCalls } from './sharing-ipc';
import { type SettingAnswers, settingCalls } from './settings-ipc';
import { type TourAnswers, tourCalls } from './tour-ipc';
import { valueCalls } from './values-ipc';

const nothing = z.undefined();
const runId = z.uuid();
/** A module's page lives in main under its tab's id, so later calls cannot name another module. */
const pageId = z.uuid();
const tab = z.strictObject({ tabId: z.uuid() });
const wish = z.strictObject({ kind: z.enum(WISH_KINDS), value: z.string() });
const { blocks, echo, freshness, nuVersion, noSandbox } = runRequestSchema.shape;
const filledForm = z.strictObject({ pageId, command: z.string(), values: formValues });
const cells = z.int().min(1).max(10_000);
const size = z.strictObject({ columns: cells, rows: cells });
const version = z.string().regex(/^\d+\.\d+\.\d+(-[\w.]+)?$/);

/** Every call that the renderer can make, with the schema that main holds its argument to. */
export const callSchemas = {
  'window.takeOpenings': nothing,
  'window.report': z.strictObject({
    disabledCommands: z.array(z.enum(COMMAND_IDS)),
  }),
  'window.openLink': z.strictObject({ url: z.url({ protocol: /^https?$/ }) }),

  'files.choose': z.strictObject({ kind: z.enum(['script', 'folder']) }),
  'files.read': z.strictObject({ path: z.string() }),
  'files.welcome': nothing,
  'files.save': z.strictObject({ path: z.string(), text: z.string(), savedText: z.string() }),
  'files.saveAs': z.strictObject({ suggestion: z.string(), text: z.string() }),
  'files.askToSave': z.strictObject({ name: z.string() }),

  'run.start': tab.extend({
    runId,
    request: runRequestSchema.omit({ grants: true }),
    size,
    input: z.string().optional(),
    /** Started by an edit, not by the user. */
    unattended: z.boolean().optional(),
    /** One of the several terminals of a project's tab. Each has its own files, and all share the grants. */
    terminal: z.strictObject({ id: z.uuid(), asDraft: z.boolean().optional() }).optional(),
  }),
  'run.write': z.strictObject({ runId, data: z.string() }),
  'run.resize': z.strictObject({ runId, size }),
  'run.acknowledge': z.strictObject({ runId, bytes: z.int().nonnegative() }),
  'run.stop': z.strictObject({ runId }),

  'profiles.open': nothing,
  'profiles.save': z.strictObject({ suggestion: z.string(), text: z.string() }),
  'profiles.blockEnd': z.strictObject({ text: z.string(), line: z.int(), blocks }),
  'profiles.instrument': z.strictObject({ text: z.string(), blocks, echo }),

  'sandbox.status': nothing,

  'access.read': tab.extend({ path: z.string().optional(), project: z.string().optional() }),
  'access.requested': z.strictObject({ text: z.string(), path: z.string().optional() }),
  'access.pick': tab.extend({ kind: z.enum(['read', 'write']), pick: z.enum(['file', 'folder']) }),
  'access.allow': tab.extend({
    wishes: z.array(wish),
    shareNet: z.boolean().optional(),
    /** Show them in a dialog even if they would need none. */
    review: z.boolean().optional(),
  }),
  'access.setVariable': tab.extend({ name: z.string(), value: z.string() }),
  'access.revoke': tab.extend({ grant: wish.or(z.literal('shareNet')) }),
  'access.remember': tab.extend({ remembered: z.boolean() }),
  'access.listRemembered': nothing,
  'access.forget': z.strictObject({ subject: subjectSchema }),
  'access.limitSupport': nothing,

  'drafts.chooseFolder': tab,
  'drafts.leaveFolder': tab,
  'drafts.changes': tab,
  'drafts.content': tab.extend({ path: z.string() }),
  'drafts.keep': tab.extend({ paths: z.array(z.string()) }),
  'drafts.undo': z.strictObject({ undoId: z.string() }),
  'drafts.undoLatest': nothing,
  'drafts.mayDiscard': tab,
  'drafts.discard': tab,

  'history.list': nothing,
  'history.read': z.strictObject({ runId }),
  'history.prepareRerun': tab.extend({ runId }),
  'history.clear': nothing,

  'session.restore': nothing,
  'session.save': sessionSchema,
  'session.closeTab': tab,

  'shells.list': z.strictObject({ freshness }),
  'shells.install': z.strictObject({ version }),
  'shells.cancel': z.strictObject({ version }),
  'shells.remove': z.strictObject({ id: z.string() }),
  'shells.addCustom': nothing,
  'shells.allowUnverified': z.strictObject({ url: z.string() }),

  'modules.chooseFolder': nothing,
  'modules.inspect': z.strictObject({
    pageId,
    address: moduleAddress,
    nuVersion,
    noSandbox,
    freshness,
  }),
  'modules.cancel': z.strictObject({ pageId }),
  'modules.close': z.strictObject({ pageId }),
  'modules.readFile': z.strictObject({ pageId, file: z.string() }),
  'modules.completions': z.strictObject({ pageId, command: z.string(), field: z.string() }),
  'modules.checkForm': filledForm,
  'modules.exampleScript': z.strictObject({ pageId, code: z.string() }),
  'modules.scriptFor': z.strictObject({ pageId, code: z.string() }),

  'header.addModule': z.strictObject({ text: z.string(), address: moduleAddress }),
  'header.lock': z.strictObject({
    text: z.string(),
    path: z.string().optional(),
    nuVersion,
    noSandbox,
  }),
  'header.cancel': nothing,

  'shelf.read': nothing,
  'shelf.pin': z.strictObject({ pageId }),
  'shelf.remove': z.strictObject({ list: z.enum(['recent', 'pinned']), key: z.string() }),
  'shelf.saveRun': filledForm.extend({ name: z.string().trim().min(1) }),
  'shelf.removeRun': z.strictObject({ name: z.string() }),

  'registries.search': z.strictObject({ words: z.array(z.string()), freshness }),
  'registries.list': nothing,
  'registries.add': z.strictObject({ source: z.string() }),
  'registries.remove': z.strictObject({ name: z.string() }),

  'cache.list': nothing,
  'cache.verify': nothing,
  'cache.prune': z.strictObject({ ids: z.array(z.string()).optional() }),
  'cache.setLimit': z.strictObject({ bytes: z.int().positive() }),

  ...languageCalls,
  ...valueCalls,
  ...matrixCalls,
  ...tourCalls,
  ...settingCalls,
  ...sharingCalls,
  ...referenceCalls,
  ...lessonCalls,
  ...documentCalls,
  ...embedCalls,
  ...graphCalls,
  ...testCalls,
  ...taskCalls,
  ...projectCalls,
};

/** The calls that answer with a value. */
interface Answers
  extends
    LanguageAnswers,
    SettingAnswers,
    TourAnswers,
    SharingAnswers,
    ReferenceAnswers,
    LessonAnswers,
    DocumentAnswers,
    EmbedAnswers,
    GraphAnswers,
    TestAnswers,
    TaskAnswers,
    ProjectAnswers,
    MatrixAnswers {
  'window.takeOpenings': Opening[];
  'files.choose': Opening[];
  'files.read': ScriptFile;
  'files.welcome': ScriptFile;
  /** Nothing if the user cancelled. */
  'files.saveAs': ScriptFile | undefined;
  /** False if the file had changed on disk, and the user left it so. */
  'files.save': boolean;
  'files.askToSave': SaveChoice;
  /** Nothing if the user cancelled. */
  'profiles.open': { name: string; profile: Profile } | undefined;
  'profiles.blockEnd': number;
  'profiles.instrument': string;
  'access.read': TabAccess;
  /** What the script's header asks for. */
  'access.requested': AccessWish[];
  'access.pick': string | undefined;
  'access.listRemembered': RememberedGrants[];
  'access.limitSupport': LimitSupport[];
  'drafts.chooseFolder': string | undefined;
  'drafts.changes': { folder?: string; changes: Change[] };
  'drafts.content': ChangeContent;
  /** Applies a folder's draft, or saves an ordinary run's files where the user chooses. */
  'drafts.keep': ApplyResult | undefined;
  'drafts.undo': UndoResult;
  'drafts.undoLatest': UndoResult | 'nothing' | undefined;
  'drafts.mayDiscard': boolean;
  'history.list': RunSummary[];
  'history.read': PastRun;
  'history.prepareRerun': Pick<PastRun, 'request' | 'input'>;
  /** Nothing on a first start. */
  'session.restore': { session: Session; folder?: ScriptFolder } | undefined;
  'sandbox.status': SandboxStatus;
  'shells.list': ShellCatalog;
  /** Nothing if the user cancelled. */
  'modules.chooseFolder': string | undefined;
  'modules.inspect': ModulePage;
  'modules.readFile': string;
  'modules.completions': string[];
  'modules.checkForm': CheckedForm;
  'modules.exampleScript': string;
  'modules.scriptFor': { text: string; modules?: ModuleAddress[] };
  'header.addModule': string;
  'header.lock': string;
  'shelf.read': Shelf;
  'registries.search': SearchResults;
  'registries.list': RegistryInfo[];
  'cache.list': CacheListing;
  'cache.verify': CacheVerdict;
}

/** Everything that main tells the renderer unasked. */
export interface Events
  extends
    LanguageEvents,
    LessonEvents,
    DocumentEvents,
    EmbedEvents,
    GraphEvents,
    TestEvents,
    TaskEvents,
    ProjectEvents,
    MatrixEvents {
  command: CommandId;
  /** `window.takeOpenings` has something new. */
  'window.openingsWaiting': undefined;
  /** The path of an open script. */
  'files.changed': string;
  'history.changed': undefined;
  'run.event': { runId: string; event: RunEvent };
  'shells.progress': { version: string; progress: Progress };
  'modules.progress': { pageId: string; progress: Progress };
  'modules.notice': { pageId: string; message: string };
  'header.progress': Progress;
  'shelf.changed': Shelf;
  /** Something to know that belongs to no tab, such as a damaged file having been set aside. */
  'window.notice': string;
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
  /** The root of the project that it belongs to, which may lie above it. */
  project: string;
  /** That project has a manifest or a toolkit. */
  looksLikeProject: boolean;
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
  | { kind: 'link'; link: string }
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
