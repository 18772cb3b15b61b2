import type { editor } from 'monaco-editor/editor';

/** A model's line ends are all of one kind, even if its file's are not. */
export function holdsText(model: editor.ITextModel, text: string | undefined): boolean {
  return text?.replace(/\r\n?|\n/g, model.getEOL()) === model.getValue();
}
