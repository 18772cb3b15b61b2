import { homedir } from 'node:os';
import { isInside } from '../store/containment';
import { realPathOf } from '../store/real-path';

/** A project is shown to its runs, so a folder that holds the user's home is never taken for one unasked. */
export const holdsHome = (folder: string): boolean => isInside(folder, realPathOf(homedir()));
