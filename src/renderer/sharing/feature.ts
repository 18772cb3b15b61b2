import type { Shared, sharingCommands } from '../../shared/sharing-ipc';
import { call } from '../bridge';
import { type Feature, onTab } from '../commands/feature';
import { commandKind } from '../remote/command-kind';
import { moduleKind } from '../module-page/module-kind';
import { usePages } from '../module-page/store';
import { useRuns } from '../runs/store';
import { isDocument, isNushellScript } from '../scripts/is-nushell';
import type { CommandTab, ModuleTab, ScriptTab, Tab } from '../tabs/tab';
import { LinkDialog } from './LinkDialog';
import { copyLink, showLinkDialog } from './links';

function canLink(tab: Tab): boolean {
  if (tab.kind === 'module') return moduleKind.canRun?.(tab) ?? false;
  return tab.kind === 'command' || isNushellScript(tab) || isDocument(tab);
}

async function sharedOf(tab: ScriptTab | CommandTab | ModuleTab): Promise<Shared | undefined> {
  if (tab.kind === 'script')
    return {
      kind: 'script',
      name: tab.name,
      text: tab.text,
      args: tab.args || undefined,
      nuVersion: tab.nuVersion,
    };
  const plan = await (tab.kind === 'module' ? moduleKind.plan?.(tab) : commandKind.plan?.(tab));
  if (plan?.request.target.kind !== 'command') return undefined;
  const found =
    tab.kind === 'module'
      ? usePages.getState()[tab.id]?.page?.nuVersion
      : commandKind.requiredVersion?.(tab);
  return { ...plan.request.target, input: plan.input, nuVersion: found ?? tab.nuVersion };
}

/** Its entry in the history, in which secrets are hidden already. */
function exportableRun(tab: Tab): string | undefined {
  if (tab.kind === 'past-run') return tab.runId;
  const run = useRuns.getState()[tab.id];
  const isKept = run?.started && run.result && run.result.outcome !== 'error' && !run.unattended;
  return isKept && tab.kind !== 'shell' ? run.id : undefined;
}

async function exportPage(tab: Tab): Promise<void> {
  const { pageOf } = await import('./exported-page');
  const run = await call('history.read', { runId: exportableRun(tab) ?? '' });
  await call('profiles.save', {
    suggestion: `${run.name.replace(/\.nu$/, '')}.html`,
    text: pageOf(run),
  });
}

export const sharingFeature: Feature<typeof sharingCommands> = {
  commands: {
    'sharing.copyLink': onTab<ScriptTab | CommandTab | ModuleTab>(
      (tab) => sharedOf(tab).then((shared) => shared && copyLink(shared)),
      canLink,
    ),
    'sharing.openLink': { run: () => showLinkDialog({ step: 'paste' }) },
    'sharing.exportPage': onTab(exportPage, (tab) => exportableRun(tab) !== undefined),
  },
  Overlay: LinkDialog,
};
