import { TidepoolError } from '../../shared/errors';
import type { CommandInfo, InspectSettings, ModulePage } from '../../shared/module-page';
import type { ModuleAddress } from '../../shared/run-request';

export interface OpenPage {
  page: ModulePage;
  /** As it was asked for, where the page's own is pinned. */
  address: ModuleAddress;
  settings: InspectSettings;
}

/** The module pages that the window shows, each of which has passed `Consent`. */
export class OpenPages {
  private readonly pages = new Map<string, OpenPage>();

  set(pageId: string, open: OpenPage): void {
    this.pages.set(pageId, open);
  }

  close(pageId: string): void {
    this.pages.delete(pageId);
  }

  find(pageId: string): OpenPage | undefined {
    return this.pages.get(pageId);
  }

  get(pageId: string): OpenPage {
    const open = this.find(pageId);
    if (!open) throw new TidepoolError('usage', 'That module is not open.');
    return open;
  }

  command(pageId: string, name: string): CommandInfo {
    const { page } = this.get(pageId);
    const command = page.commands.find((each) => each.name === name);
    if (!command)
      throw new TidepoolError('bad-command', `${page.name} has no command \`${name}\`.`);
    return command;
  }
}
