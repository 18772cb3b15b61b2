import { z } from 'zod';
import { type Board, boardSchema } from '../../../shared/task-panes';
import { StoredDocument } from '../../store/stored-document';

/** By each project's root. It is not kept in the project, whose author could then choose what starts. */
const stored = new StoredDocument<Record<string, Board>>({
  file: 'task-panes.json',
  version: 1,
  schema: z.record(z.string(), boardSchema),
  initial: () => ({}),
});

export const readBoard = (project: string): Board | undefined => stored.read()[project];

export function saveBoard(project: string, board: Board): void {
  stored.update((boards) => ({ ...boards, [project]: board }));
}
