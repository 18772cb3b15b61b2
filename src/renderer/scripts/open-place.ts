import { useEditor } from '../editor/store';
import { activeTab } from '../tabs/store';
import { openScript } from './script-files';

/** Opens a file of the open folder with the cursor on a line. */
export async function openPlace(path: string, line: number, column = 1): Promise<void> {
  const before = { editor: useEditor.getState().editor, tabId: activeTab()?.id };
  await openScript(path);
  const tabId = activeTab()?.id;
  const stopWaiting = useEditor.subscribe(reveal);
  function reveal(): void {
    const { editor } = useEditor.getState();
    if (activeTab()?.id !== tabId) return stopWaiting();
    // Each tab gets an editor of its own, once it is drawn.
    if (!editor || (editor === before.editor && tabId !== before.tabId)) return;
    stopWaiting();
    editor.setPosition({ lineNumber: line, column });
    editor.revealLineInCenter(line);
    editor.focus();
  }
  reveal();
}
