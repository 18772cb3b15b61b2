import { type ElectronApplication, expect, type Locator, type Page } from '@playwright/test';
import { Dialogs } from './dialogs';

/** The window, in the words of someone using it. */
export class App {
  readonly consoleErrors: string[] = [];
  readonly dialogs: Dialogs;
  readonly code: Locator;
  readonly gutter: Locator;
  /** The rows that are scrolled into view. */
  readonly terminal: Locator;
  readonly blocks: Locator;
  readonly status: Locator;
  readonly alert: Locator;

  constructor(
    readonly electron: ElectronApplication,
    readonly page: Page,
  ) {
    this.dialogs = new Dialogs(electron);
    this.code = page.locator('.view-lines');
    this.gutter = page.locator('.time-gutter > div');
    this.terminal = page.locator('.xterm-rows');
    this.blocks = page.getByRole('listbox', { name: 'Blocks' }).getByRole('option');
    this.status = page.getByRole('status', { name: 'Status' });
    this.alert = page.locator('.message[role=alert]');
    page.on('pageerror', (error) => this.consoleErrors.push(String(error.stack)));
    page.on('console', (message) => {
      if (message.type() === 'error') this.consoleErrors.push(message.text());
    });
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true }).first();
  }

  tab(name: string): Locator {
    return this.page.getByRole('tab', { name, exact: true });
  }

  closeTab(name: string): Promise<void> {
    return this.page.getByTitle(`Close ${name}`, { exact: true }).first().click();
  }

  field(label: string): Locator {
    return this.page.getByLabel(label, { exact: true });
  }

  option(name: string | RegExp): Locator {
    return this.page.getByRole('option', { name, exact: true });
  }

  region(name: string): Locator {
    return this.page.getByRole('region', { name, exact: true });
  }

  /** Of a module's page. */
  section(name: string): Locator {
    return this.page.getByRole('radio', { name });
  }

  press(keys: string): Promise<void> {
    return this.page.keyboard.press(keys);
  }

  async enter(line: string): Promise<void> {
    await this.page.keyboard.type(line);
    await this.press('Enter');
  }

  /** Pastes over the editor's text, so that nothing is indented or closed on the way. */
  async setScript(text: string): Promise<void> {
    await this.code.click();
    await this.press('ControlOrMeta+a');
    await this.setClipboard(text);
    await this.press('ControlOrMeta+v');
    await expect(this.code).toContainText(text.trim().split('\n').at(-1) ?? '');
  }

  /** Carries out a command through the palette. */
  async command(title: string): Promise<void> {
    await this.press('ControlOrMeta+Shift+p');
    await this.page.getByPlaceholder('Type a command').fill(title);
    await this.page.getByRole('dialog').getByText(title, { exact: true }).click();
    await expect(this.page.getByPlaceholder('Type a command')).toBeHidden();
  }

  /** Presses Run and waits for the status bar to show `state`. */
  async run(state = 'exit 0'): Promise<void> {
    await this.press('ControlOrMeta+Enter');
    await expect(this.status).toContainText(state, { timeout: 60_000 });
  }

  async chooseVersion(version: string): Promise<void> {
    await this.page.getByRole('button', { name: /^nu / }).click();
    await this.page
      .getByRole('menuitemradio', { name: new RegExp(`^${version}`) })
      .first()
      .click();
    await expect(this.button(`nu ${version}`)).toBeFocused();
  }

  async blockStates(): Promise<(string | undefined)[]> {
    return this.blocks.evaluateAll((rows) => rows.map((row) => row.dataset.status));
  }

  clipboard(): Promise<string> {
    return this.electron.evaluate(({ clipboard }) => clipboard.readText());
  }

  setClipboard(text: string): Promise<void> {
    return this.electron.evaluate(({ clipboard }, text) => clipboard.writeText(text), text);
  }

  async clickMenuItem(id: string): Promise<void> {
    await this.electron.evaluate(
      ({ Menu }, id) => Menu.getApplicationMenu()?.getMenuItemById(id)?.click(),
      id,
    );
  }

  async resize(width: number, height: number): Promise<void> {
    await this.electron.evaluate(
      ({ BrowserWindow }, { width, height }) =>
        BrowserWindow.getAllWindows()[0]?.setContentSize(width, height),
      { width, height },
    );
    await this.page.waitForFunction((width) => innerWidth === width, width);
  }

  /** As its close button would. */
  closeWindow(): Promise<void> {
    return this.electron.evaluate(({ BrowserWindow }) => {
      setImmediate(() => BrowserWindow.getAllWindows()[0]?.close());
    });
  }

  /** As `kill -9` would. */
  async kill(): Promise<void> {
    const closed = this.page.waitForEvent('close');
    this.electron.process().kill('SIGKILL');
    await closed;
  }

  async dispose(): Promise<void> {
    if (this.page.isClosed()) return;
    await this.dialogs.answer('Discard');
    await this.electron.close();
  }
}
