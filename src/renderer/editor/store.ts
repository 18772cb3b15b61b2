import type { editor } from 'monaco-editor/editor';
import { create } from 'zustand';

/** The editor on screen, if any. Holding it here lets commands reach it without loading Monaco. */
export const useEditor = create<{ editor?: editor.IStandaloneCodeEditor }>(() => ({}));
