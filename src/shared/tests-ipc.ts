import { z } from 'zod';
import type { RangePlan } from './matrix';
import { runSettingsSchema } from './run-request';
import type { TestEvent, TestListing } from './tests';

export const testsTabFields = {
  kind: z.literal('tests'),
  project: z.string(),
  /** Present while it runs across versions. Empty means the manifest's range, else what is installed. */
  range: z.string().optional(),
};

export const testCommands = {
  'tests.open': { title: 'Show Tests' },
  'tests.runAll': { title: 'Run All Tests' },
  'tests.runFailed': { title: 'Run Failed Tests' },
  'tests.runChosen': { title: 'Run the Chosen Test' },
  'tests.toggleCopy': { title: 'Toggle Testing in a Copy' },
  'tests.acrossVersions': { title: 'Test Across Versions…' },
};

const project = z.strictObject({ project: z.string() });
const tabId = z.uuid();
const range = z.string().optional();

export const testCalls = {
  'tests.list': project,
  'tests.planRange': project.extend({ range }),
  /** From now on the tab's runs work in a copy of the project. */
  'tests.useDraft': project.extend({ tabId }),
  /** Answers once every test has ended. Without `ids` it runs all. */
  'tests.run': project.extend({
    tabId,
    ids: z.array(z.string()).optional(),
    range,
    settings: runSettingsSchema,
  }),
  'tests.stop': z.strictObject({ tabId }),
};

export interface TestAnswers {
  /** With the ids of those that failed when they last ran. */
  'tests.list': TestListing & { failed: string[] };
  'tests.planRange': RangePlan;
}

export interface TestEvents {
  'tests.event': { tabId: string; event: TestEvent };
}
