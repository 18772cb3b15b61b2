// The editor's models of imports and modules, which peeking needs.
import type { Places } from '../../shared/language-ipc';
import { LANGUAGE, monaco } from '../editor/monaco';
import { useVisit } from './store';

const SCHEME = 'source';

const isSource = (uri?: monaco.Uri): boolean => uri?.scheme === SCHEME;
const uriOf = (tabId: string, path: string): monaco.Uri =>
  monaco.Uri.from({ scheme: SCHEME, path, query: tabId });

export function toLocations(
  tabId: string,
  script: monaco.editor.ITextModel,
  { places, files }: Places,
): monaco.languages.Location[] {
  for (const { path, text } of files) {
    const uri = uriOf(tabId, path);
    const model = monaco.editor.getModel(uri) ?? monaco.editor.createModel(text, LANGUAGE, uri);
    if (model.getValue() !== text) model.setValue(text);
  }
  return places.map(({ path, range }) => ({ uri: path ? uriOf(tabId, path) : script.uri, range }));
}

export function disposeSources(tabId: string): void {
  for (const model of monaco.editor.getModels())
    if (isSource(model.uri) && model.uri.query === tabId) model.dispose();
}

export function connectSources(): void {
  monaco.editor.registerEditorOpener({
    openCodeEditor(_from, uri, target = { lineNumber: 1, column: 1 }) {
      const model = monaco.editor.getModel(uri);
      if (!model || !isSource(uri)) return false;
      const position = 'column' in target ? target : monaco.Range.getStartPosition(target);
      const file = { path: uri.path, text: model.getValue() };
      useVisit.setState({ visit: { tabId: uri.query, file, position } });
      return true;
    },
  });
  // The editor inside a peek is as writable as its parent, and edits to these would go nowhere.
  monaco.editor.onDidCreateEditor((editor) =>
    editor.onDidChangeModel(({ oldModelUrl, newModelUrl }) => {
      const readOnly = isSource(newModelUrl ?? undefined);
      if (readOnly || isSource(oldModelUrl ?? undefined)) editor.updateOptions({ readOnly });
    }),
  );
}
