import { z } from 'zod';
import { moduleAddress } from './run-request';

/** Every question carries the whole script, so no answer can be about another text. */
const script = z.strictObject({
  text: z.string(),
  name: z.string(),
  path: z.string().optional(),
  modules: z.array(moduleAddress).optional(),
  nuVersion: z.string().optional(),
  /** The root of the project that it runs in. */
  project: z.string().optional(),
});
/** Lines and columns count from 1, columns in UTF-16 units, as in the editor. */
const position = z.strictObject({ lineNumber: z.int().min(1), column: z.int().min(1) });
const tab = z.strictObject({ tabId: z.uuid() });
const aboutScript = tab.extend({ script });
const aboutPlace = aboutScript.extend({ position });

export const languageCalls = {
  /** With `retry`, a server that lacked its Nushell or modules looks for them again. */
  'language.check': aboutScript.extend({ retry: z.boolean().optional() }),
  'language.complete': aboutPlace,
  'language.hover': aboutPlace,
  'language.signature': aboutPlace,
  'language.definition': aboutPlace,
  'language.references': aboutPlace,
  'language.renameRanges': aboutPlace,
  'language.symbols': aboutScript,
  'language.hints': aboutScript,
  'language.source': aboutScript.extend({ path: z.string() }),
  'language.close': tab,
};

/** A server that is away, or whose version lacks the feature, answers with nothing. */
export interface LanguageAnswers {
  'language.check': Diagnostic[];
  'language.complete': Completion[];
  /** Markdown. */
  'language.hover': string[];
  'language.signature': CallSignature | undefined;
  'language.definition': Places;
  'language.references': Places;
  'language.renameRanges': Renaming;
  'language.symbols': ScriptSymbol[];
  'language.hints': InlayHint[];
  'language.source': SourceFile | undefined;
}

export interface LanguageEvents {
  'language.state': { tabId: string; state: ServerState };
}

export type ServedScript = z.infer<typeof script>;
export type TextPosition = z.infer<typeof position>;

export interface TextRange {
  startLineNumber: number;
  startColumn: number;
  endLineNumber: number;
  endColumn: number;
}

export type ServerState =
  | { kind: 'starting' | 'restarting' | 'idle' }
  /** `shortfall` says what it has to do without. */
  | { kind: 'ready'; nuVersion: string; shortfall?: string }
  | { kind: 'unavailable'; reason: string };

export interface Diagnostic {
  range: TextRange;
  severity: 'error' | 'warning' | 'info';
  message: string;
}

export interface Completion {
  label: string;
  /** A `CompletionItemKind` of the protocol. */
  kind?: number;
  category?: string;
  detail?: string;
  documentation?: string;
  text: string;
  takesArguments: boolean;
  range?: TextRange;
}

export interface CallSignature {
  label: string;
  documentation?: string;
  parameters: { label: string; documentation?: string }[];
  activeParameter: number;
}

export interface SourceFile {
  /** As the sandbox sees it. */
  path: string;
  text: string;
}

export interface Places {
  /** One without a path is in the script. */
  places: { path?: string; range: TextRange }[];
  files: SourceFile[];
}

export type Renaming = { ranges: TextRange[] } | { refusal: string };

export interface ScriptSymbol {
  name: string;
  /** A `SymbolKind` of the protocol. */
  kind: number;
  range: TextRange;
}

export interface InlayHint {
  position: TextPosition;
  label: string;
  isParameter: boolean;
}
