import { pastRunKind } from '../history/past-run-kind';
import { moduleKind } from '../module-page/module-kind';
import { profileKind } from '../profile-files/profile-kind';
import { commandKind } from '../remote/command-kind';
import { isDocument } from '../scripts/is-nushell';
import { scriptKind } from '../scripts/script-kind';
import { shellKind } from '../shell/shell-kind';
import type { Tab, TabKind } from '../tabs/tab';
import { tasksKind } from '../tasks/tasks-kind';
import { testsKind } from '../tests/tests-kind';
import { graphKind } from '../graph/graph-kind';
import { documentKind } from '../documents/document-kind';
import { referenceKind } from '../reference/reference-kind';

const KINDS: { [T in Tab as T['kind']]: TabKind<T> } = {
  script: scriptKind,
  command: commandKind,
  shell: shellKind,
  module: moduleKind,
  'past-run': pastRunKind,
  profile: profileKind,
  reference: referenceKind,
  graph: graphKind,
  tests: testsKind,
  tasks: tasksKind,
};

export function kindOf<T extends Tab>(tab: T): TabKind<T> {
  // TypeScript cannot see that the entry was picked by this tab's own kind.
  return (isDocument(tab) ? documentKind : KINDS[tab.kind]) as unknown as TabKind<T>;
}
