import { executeCommand } from '../commands/registry';
import { activeTab, addTab } from '../tabs/store';
import type { ShellTab } from '../tabs/tab';

export async function openShell(module?: ShellTab['module']): Promise<void> {
  const { id } = addTab<ShellTab>({ kind: 'shell', module, nuVersion: activeTab()?.nuVersion });
  // Its terminal has a size only once it is on screen.
  await new Promise(requestAnimationFrame);
  if (activeTab()?.id === id) executeCommand('run.start');
}
