import { z } from 'zod';
import type { ErrorReport } from './errors';
import type { Progress } from './progress';
import { projectChange, type ProjectSummary } from './project';

export const projectCommands = {
  'project.show': { title: 'Show Project' },
  'project.agree': { title: "Allow the Project's Code to Run…" },
  'project.withdraw': { title: "Stop Allowing the Project's Code to Run" },
  'project.init': { title: 'Create nupackage.nuon' },
  'project.add': { title: 'Add a Dependency…' },
  'project.addPlugin': { title: 'Add a Plugin…' },
  'project.install': { title: 'Install Dependencies' },
  'project.update': { title: 'Update Dependencies' },
  'project.updateToLatest': { title: 'Update Dependencies to Their Latest Tags' },
};

const inProject = z.strictObject({ project: z.string() });

export const projectCalls = {
  /** Reads files only: it neither fetches nor runs anything. */
  'project.describe': inProject,
  'project.agree': inProject,
  'project.withdraw': inProject,
  'project.change': inProject.extend({ change: projectChange, noSandbox: z.boolean() }),
  'project.cancel': z.undefined(),
  'project.listFolder': inProject.extend({ folder: z.string() }),
  /** From now on, `project.changed` is sent for these folders and no others. */
  'project.watch': inProject.extend({ folders: z.array(z.string()).max(1000) }),
};

export interface FolderListing {
  entries: { name: string; path: string; isFolder: boolean }[];
  /** How many more there are. */
  omitted: number;
}

export interface ProjectStanding {
  isTrusted: boolean;
  summary?: ProjectSummary;
  /** Why there is no summary. */
  error?: ErrorReport;
}

export interface ProjectAnswers {
  'project.describe': ProjectStanding;
  /** What was done, and what the user should know, a sentence each. */
  'project.change': { done: string[]; warnings: string[] };
  'project.listFolder': FolderListing;
}

export interface ProjectEvents {
  /** A folder whose entries changed. The root is also sent when the agreement does. */
  'project.changed': string;
  'project.progress': Progress;
}
