export type ErrorCode =
  | 'usage'
  | 'bad-file'
  | 'bad-source'
  | 'bad-revision'
  | 'bad-manifest'
  | 'bad-command'
  | 'bad-argument'
  | 'bad-version'
  | 'no-git'
  | 'no-module'
  | 'module-load'
  | 'dependency'
  | 'network'
  | 'checksum'
  | 'storage'
  | 'read-only'
  | 'no-sandbox'
  | 'cancelled'
  | 'internal';

/** A failure of Tidepool's own, as opposed to a script's, in a form that crosses IPC. */
export interface ErrorReport {
  code: ErrorCode;
  /** What failed and why, in a sentence. */
  message: string;
  /** Another program's own words, shown verbatim. */
  detail?: string;
  /** What to do next. */
  hint?: string;
  /** Sources of modules that may be what is missing. */
  suggestions?: string[];
  /** The address of a plugin that was refused for want of a checksum, on which the user may insist. */
  unverified?: string;
  /** The Nushell version that a plugin wants in place of the one that was tried. */
  builtFor?: string;
}

export class TidepoolError extends Error {
  readonly report: ErrorReport;

  constructor(code: ErrorCode, message: string, more: Omit<ErrorReport, 'code' | 'message'> = {}) {
    super(message);
    this.name = 'TidepoolError';
    this.report = { code, message, ...more };
  }

  /** A report as something to throw again. `context` is a sentence to put before its message. */
  static from({ code, message, ...more }: ErrorReport, context?: string): TidepoolError {
    return new TidepoolError(code, context ? `${context} ${message}` : message, more);
  }
}

/** The `ENOENT`-style code of a failed system call. */
export function systemCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

const STORAGE_HINTS: Record<string, string> = {
  ENOSPC: 'The disk is full. Free some space and try again.',
  EDQUOT: 'Your disk quota is used up. Free some space and try again.',
  EACCES: 'Check its permissions.',
  EPERM: 'Check its permissions.',
  EROFS: 'It is on a read-only file system.',
  ENOTDIR: 'A part of that path is a file, not a folder.',
};

export function toErrorReport(error: unknown): ErrorReport {
  if (error instanceof TidepoolError) return error.report;
  if (!(error instanceof Error)) return { code: 'internal', message: String(error) };
  if (error.name === 'AbortError') return { code: 'cancelled', message: 'Cancelled.' };
  if (error.message.includes('uv_cwd'))
    return { code: 'bad-file', message: 'The current folder has been removed.' };
  const hint = STORAGE_HINTS[systemCode(error) ?? ''];
  if (hint) return { code: 'storage', message: error.message, hint };
  return { code: 'internal', message: error.message };
}
