import type { editor, Range } from 'monaco-editor/editor';
import type { RunState } from '../runs/run-state';
import { onTabClosed, updateTab } from '../tabs/store';
import type { ScriptTab } from '../tabs/tab';
import { differingStretch } from './differing-stretch';
import { holdsText } from './holds-text';
import { LANGUAGE, monaco } from './monaco';

/** What the editor keeps of a tab while another is shown: undo history, scroll position, blocks. */
export class ScriptDocument {
  readonly model: editor.ITextModel;
  private viewState: editor.ICodeEditorViewState | null = null;
  private anchored: RunState['started'];
  private anchors: string[] = [];

  constructor({ id, text, name }: ScriptTab) {
    // Lists of references show the last part of this.
    const uri = monaco.Uri.from({ scheme: 'script', path: `/${name}`, query: id });
    this.model = monaco.editor.createModel(text, LANGUAGE, uri);
    this.model.onDidChangeContent(() => updateTab<ScriptTab>(id, { text: this.model.getValue() }));
  }

  /** Shows this in `view` until the returned function is called. */
  showIn(view: editor.ICodeEditor): () => void {
    view.setModel(this.model);
    view.restoreViewState(this.viewState);
    return () => (this.viewState = view.saveViewState());
  }

  /** One step of the undo history, which touches only the stretch that differs. */
  replaceText(text: string): void {
    const { model } = this;
    const change = differingStretch(model.getValue(), text.replace(/\r\n?|\n/g, model.getEOL()));
    if (!change) return;
    const range = monaco.Range.fromPositions(
      model.getPositionAt(change.start),
      model.getPositionAt(change.end),
    );
    model.pushStackElement();
    model.pushEditOperations(null, [{ range, text: change.text }], () => null);
    model.pushStackElement();
  }

  /** Takes a file's new text, with its line ends. */
  reload(text: string): void {
    const { CRLF, LF } = monaco.editor.EndOfLineSequence;
    this.model.pushEOL(text.includes('\r\n') ? CRLF : LF);
    this.replaceText(text);
  }

  /** Where a block of the run is now, following the edits made since. */
  blockRange(run: RunState, index: number): Range | undefined {
    if (run.started !== this.anchored) this.anchorBlocks(run);
    const anchor = this.anchors[index];
    const range = anchor ? this.model.getDecorationRange(anchor) : null;
    return range && !range.isEmpty() ? range : undefined;
  }

  /** The blocks that touch `lines`, by index. */
  blocksIn(run: RunState, lines: Range): { index: number; range: Range }[] {
    if (run.started !== this.anchored) this.anchorBlocks(run);
    return this.model
      .getDecorationsInRange(lines)
      .map(({ id, range }) => ({ index: this.anchors.indexOf(id), range }))
      .filter(({ index, range }) => index >= 0 && !range.isEmpty())
      .sort((a, b) => a.index - b.index);
  }

  private anchorBlocks({ started, request }: RunState): void {
    const { model } = this;
    const ran = request?.target.kind === 'script' ? request.target.text : undefined;
    // Text that was edited while the run was being prepared no longer has the run's line numbers.
    const unchanged = holdsText(model, ran);
    const stickiness = monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
    this.anchored = started;
    this.anchors = model.deltaDecorations(
      this.anchors,
      (unchanged && started ? started.blocks : []).map(({ startLine, endLine }) => ({
        range: new monaco.Range(startLine, 1, endLine, Number.MAX_SAFE_INTEGER),
        options: { stickiness },
      })),
    );
  }
}

const documents = new Map<string, ScriptDocument>();

export function documentOf(tab: ScriptTab): ScriptDocument {
  const document = documents.get(tab.id) ?? new ScriptDocument(tab);
  documents.set(tab.id, document);
  return document;
}

onTabClosed((id) => {
  documents.get(id)?.model.dispose();
  documents.delete(id);
});
