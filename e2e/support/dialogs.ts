import { type ElectronApplication, expect } from '@playwright/test';
import type { MessageBoxOptions } from 'electron';

/** An evaluation that interrupts a busy main process can have its promise collected. */
const untilDone = (evaluate: () => Promise<void>) => expect(evaluate).toPass({ timeout: 10_000 });

/** Playwright cannot reach native dialogs, so these give the user's answer in their place. */
export class Dialogs {
  constructor(private readonly electron: ElectronApplication) {}

  /** Presses the button with this label in every question from now on. */
  answer(label: string, checkboxChecked = false): Promise<void> {
    return untilDone(() =>
      this.electron.evaluate(
        ({ dialog }, { label, checkboxChecked }) => {
          const asked: string[] = [];
          const showMessageBox = async (_window: unknown, options: MessageBoxOptions) => {
            asked.push(options.message);
            return { response: options.buttons?.indexOf(label), checkboxChecked };
          };
          Object.assign(dialog, { showMessageBox, asked });
        },
        { label, checkboxChecked },
      ),
    );
  }

  /** The questions since the last call of `answer`. */
  asked(): Promise<string[]> {
    return this.electron.evaluate(({ dialog }) => Reflect.get(dialog, 'asked'));
  }

  /** Picks this path in every Open and Save dialog from now on; with none, cancels them. */
  choose(path?: string): Promise<void> {
    return untilDone(() =>
      this.electron.evaluate(({ dialog }, path) => {
        const canceled = path === undefined;
        dialog.showOpenDialog = async () => ({ canceled, filePaths: canceled ? [] : [path] });
        dialog.showSaveDialog = async () => ({ canceled, filePath: path ?? '' });
      }, path),
    );
  }
}
