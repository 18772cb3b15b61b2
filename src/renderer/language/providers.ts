import type { Completion, ServedScript, TextPosition } from '../../shared/language-ipc';
import { call } from '../bridge';
import { LANGUAGE, monaco } from '../editor/monaco';
import { findTab } from '../tabs/store';
import { inertMarkdown } from './markdown';
import { toLocations } from './source-models';
import { servedScript } from './store';

type Model = monaco.editor.ITextModel;
const { languages } = monaco;
const { CompletionItemKind: Kind, InlayHintKind } = languages;

/** The protocol's numbers for the kinds that Nushell uses. Monaco has others. */
const COMPLETION_KINDS: Record<number, monaco.languages.CompletionItemKind> = {
  2: Kind.Method,
  3: Kind.Function,
  5: Kind.Field,
  6: Kind.Variable,
  8: Kind.Interface,
  9: Kind.Module,
  10: Kind.Property,
  12: Kind.Value,
  14: Kind.Keyword,
  17: Kind.File,
  18: Kind.Reference,
  19: Kind.Folder,
  24: Kind.Operator,
};

const SHOW_SIGNATURE = { id: 'editor.action.triggerParameterHints', title: 'Show the signature' };

/** The tab of each model that is a script. Other Nushell text, such as a diff's, has no server. */
export const tabIds = new WeakMap<Model, string>();
export const hintsChanged = new monaco.Emitter<void>();

interface About {
  tabId: string;
  script: ServedScript;
}

/** A refusal by main shows in the server's state, through the check that meets it too. */
async function about<T>(model: Model, ask: (about: About) => Promise<T>): Promise<T | undefined> {
  const tab = findTab(tabIds.get(model) ?? '');
  if (tab?.kind !== 'script') return undefined;
  const script = { ...servedScript(tab), text: model.getValue() };
  return ask({ tabId: tab.id, script }).catch(() => undefined);
}

function at<T>(
  model: Model,
  { lineNumber, column }: TextPosition,
  ask: (place: About & { position: TextPosition }) => Promise<T>,
): Promise<T | undefined> {
  return about(model, (script) => ask({ ...script, position: { lineNumber, column } }));
}

const markdown = (text?: string): monaco.IMarkdownString | undefined =>
  text ? inertMarkdown(text) : undefined;

function toSuggestion(item: Completion, word: monaco.IRange): monaco.languages.CompletionItem {
  return {
    label: { label: item.label, description: item.category },
    kind: COMPLETION_KINDS[item.kind ?? 0] ?? Kind.Text,
    detail: item.detail,
    documentation: markdown(item.documentation),
    insertText: item.text,
    command: item.takesArguments ? SHOW_SIGNATURE : undefined,
    range: item.range ?? word,
  };
}

function registerWriting(): void {
  languages.registerCompletionItemProvider(LANGUAGE, {
    triggerCharacters: ['$', '-', '.'],
    provideCompletionItems: (model, position) =>
      at(model, position, async (place) => {
        const start = position.with(undefined, model.getWordUntilPosition(position).startColumn);
        const word = monaco.Range.fromPositions(start, position);
        const items = await call('language.complete', place);
        return { suggestions: items.map((item) => toSuggestion(item, word)) };
      }),
  });
  languages.registerSignatureHelpProvider(LANGUAGE, {
    signatureHelpRetriggerCharacters: [' '],
    async provideSignatureHelp(model, position) {
      const found = await at(model, position, (place) => call('language.signature', place));
      if (!found) return undefined;
      const { label, documentation, activeParameter } = found;
      const parameters = found.parameters.map((parameter) => ({
        label: parameter.label,
        documentation: markdown(`\`${parameter.label}\`${parameter.documentation ?? ''}`),
      }));
      const signatures = [{ label, documentation: markdown(documentation), parameters }];
      return {
        value: { signatures, activeSignature: 0, activeParameter },
        dispose: () => undefined,
      };
    },
  });
  languages.registerRenameProvider(LANGUAGE, {
    resolveRenameLocation: (model, position) =>
      at(model, position, async (place) => {
        const renaming = await call('language.renameRanges', place);
        const ranges = 'ranges' in renaming ? renaming.ranges : [];
        // The range of a variable leaves out its `$`, where the cursor may be.
        const range = [position, position.delta(0, 1)]
          .map((near) => ranges.find((one) => monaco.Range.containsPosition(one, near)))
          .find(Boolean);
        if (range) return { range, text: model.getValueInRange(range) };
        const rejectReason = 'refusal' in renaming ? renaming.refusal : 'Put the cursor on a name.';
        return { range: monaco.Range.fromPositions(position), text: '', rejectReason };
      }),
    provideRenameEdits: (model, position, text) =>
      at(model, position, async (place) => {
        const versionId = model.getVersionId();
        const renaming = await call('language.renameRanges', place);
        if ('refusal' in renaming) return { edits: [], rejectReason: renaming.refusal };
        const resource = model.uri;
        return {
          edits: renaming.ranges.map((range) => ({
            resource,
            versionId,
            textEdit: { range, text },
          })),
        };
      }),
  });
}

function registerReading(): void {
  const locate =
    (name: 'language.definition' | 'language.references') =>
    (model: Model, position: TextPosition) =>
      at(model, position, async (place) =>
        toLocations(place.tabId, model, await call(name, place)),
      );
  languages.registerDefinitionProvider(LANGUAGE, {
    provideDefinition: locate('language.definition'),
  });
  languages.registerReferenceProvider(LANGUAGE, {
    provideReferences: locate('language.references'),
  });
  languages.registerHoverProvider(LANGUAGE, {
    provideHover: (model, position) =>
      at(model, position, async (place) => ({
        contents: (await call('language.hover', place)).map(inertMarkdown),
      })),
  });
  languages.registerDocumentSymbolProvider(LANGUAGE, {
    provideDocumentSymbols: (model) =>
      about(model, async (script) =>
        (await call('language.symbols', script)).map(({ name, kind, range }) => ({
          name,
          // The protocol counts these from 1, and Monaco from 0.
          kind: kind - 1,
          range,
          selectionRange: range,
          detail: '',
          tags: [],
        })),
      ),
  });
  languages.registerInlayHintsProvider(LANGUAGE, {
    onDidChangeInlayHints: hintsChanged.event,
    provideInlayHints: (model, range) =>
      about(model, async (script) => ({
        hints: (await call('language.hints', script))
          .filter(({ position }) => range.containsPosition(position))
          .map(({ position, label, isParameter }) => ({
            position,
            label,
            kind: isParameter ? InlayHintKind.Parameter : InlayHintKind.Type,
            paddingRight: isParameter,
          })),
        dispose: () => undefined,
      })),
  });
}

export function registerProviders(): void {
  registerWriting();
  registerReading();
}
