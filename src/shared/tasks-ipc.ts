import { z } from 'zod';
import { type CheckedForm, type FormLines, formValues } from './command-form';
import type { Progress } from './progress';
import { type RunRequest, runRequestSchema } from './run-request';
import { type Board, boardSchema } from './task-panes';
import type { TaskListing } from './tasks';

export const tasksTabFields = { kind: z.literal('tasks'), project: z.string() };

export const taskCommands = {
  'tasks.openPanes': { title: 'Open Task Panes' },
  'tasks.choose': { title: 'Run a Task…', shortcut: 'CmdOrCtrl+Shift+J' },
  'tasks.repl': { title: 'Open a REPL in the Project' },
  'tasks.showForm': { title: 'Show the Task’s Form' },
  'tasks.toggleDraft': { title: 'Toggle Working in a Draft' },
  'tasks.splitRight': { title: 'Split Right', shortcut: 'CmdOrCtrl+Shift+D' },
  'tasks.splitDown': { title: 'Split Down', shortcut: 'CmdOrCtrl+Shift+B' },
  'tasks.newTerminal': { title: 'New Terminal Tab', shortcut: 'CmdOrCtrl+Shift+N' },
  'tasks.closeTerminal': { title: 'Close Terminal', shortcut: 'CmdOrCtrl+Shift+W' },
  'tasks.nextTerminal': { title: 'Next Terminal', shortcut: 'CmdOrCtrl+PageDown' },
  'tasks.previousTerminal': { title: 'Previous Terminal', shortcut: 'CmdOrCtrl+PageUp' },
  'tasks.growPane': { title: 'Grow Pane', shortcut: 'CmdOrCtrl+Shift+PageUp' },
  'tasks.shrinkPane': { title: 'Shrink Pane', shortcut: 'CmdOrCtrl+Shift+PageDown' },
};

const { nuVersion, noSandbox } = runRequestSchema.shape;
const project = z.strictObject({ project: z.string() });
const task = project.extend({ task: z.string() });

export const taskCalls = {
  'tasks.readBoard': project,
  'tasks.saveBoard': project.extend({ board: boardSchema }),
  'tasks.list': project.extend({
    /** Its panes' tab, if open, whose grants then count in place of those remembered. */
    tabId: z.uuid().optional(),
    nuVersion,
    noSandbox,
    /** Asked for by a change to a file, so it downloads nothing. */
    unattended: z.boolean().optional(),
  }),
  'tasks.checkForm': task.extend({ values: formValues }),
  'tasks.completions': task.extend({ field: z.string() }),
  /** With no globs, it ends that terminal's watch. */
  'tasks.watch': project.extend({ terminalId: z.uuid(), globs: z.array(z.string()) }),
};

export interface TaskCall extends FormLines {
  request: RunRequest;
}

export interface TaskAnswers {
  'tasks.readBoard': { isAgreed: boolean; board?: Board };
  'tasks.list': TaskListing;
  'tasks.checkForm': CheckedForm<TaskCall>;
  'tasks.completions': string[];
}

export interface TaskEvents {
  'tasks.progress': { project: string; progress: Progress };
  /** The project whose tasks may now be others. */
  'tasks.redefined': string;
  /** The project whose agreement was given or withdrawn. */
  'tasks.agreementChanged': string;
  /** A file that this terminal watches has changed. */
  'tasks.touched': { project: string; terminalId: string };
}
