import { z } from 'zod';
import { formValues } from './command-form';

/** It holds a task or a REPL, or else asks which. Its run and its output are kept under its id. */
const terminal = z.object({
  id: z.uuid(),
  task: z.string().optional(),
  isRepl: z.boolean().optional(),
  values: formValues.optional(),
  /** Globs, with spaces between them. */
  watch: z.string().optional(),
  asDraft: z.boolean().optional(),
  /** It was run and not stopped, so it starts again when the panes come back. */
  resumes: z.boolean().optional(),
});

const pane = z.object({ id: z.uuid(), terminals: z.array(terminal).min(1), shownId: z.uuid() });

export type PaneTerminal = z.infer<typeof terminal>;
export type TaskPane = z.infer<typeof pane>;
export type PaneLayout = TaskPane | PaneSplit;

export interface PaneSplit {
  id: string;
  direction: 'right' | 'down';
  firstPercent: number;
  parts: [PaneLayout, PaneLayout];
}

const layout: z.ZodType<PaneLayout> = z.lazy(() =>
  pane.or(
    z.object({
      id: z.uuid(),
      direction: z.enum(['right', 'down']),
      firstPercent: z.number().min(0).max(100),
      parts: z.tuple([layout, layout]),
    }),
  ),
);

/** What a project remembers of its panes. */
export const boardSchema = z.object({
  layout,
  /** The terminal that Run, Stop and the status bar are about. */
  focusedId: z.uuid(),
  /** Each shortcut is in the notation of Electron's accelerators. */
  keys: z.array(z.object({ task: z.string(), shortcut: z.string() })),
  /** Its tab was not closed, and so opens with the project. */
  isOpen: z.boolean(),
  nuVersion: z.string().optional(),
});

export type Board = z.infer<typeof boardSchema>;
