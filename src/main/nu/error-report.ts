/** The gist of one of Nushell's error reports. */
export interface NuError {
  /** Such as `nu::parser::unknown_flag`. */
  code?: string;
  message: string;
  /** The text at the pointer. */
  label?: string;
  file?: string;
  line?: number;
  /** In bytes, from 1. */
  column?: number;
  /** How many characters the first pointer underlines. */
  width?: number;
  /** The report itself, without the warnings that came before it. */
  text: string;
}

export function parseNuError(stderr: string): NuError | undefined {
  const plain = stderr.replace(/\x1b\[[\d;]*m|\x1b\]8;;[^\x1b]*\x1b\\|\r/g, '');
  const start = plain.search(/(?<![x×] |[|│] )Error: /);
  if (start < 0) return undefined;
  const text = plain.slice(start).trim();
  // An error in a constant comes wrapped in another, with its whole report as the message.
  const inner = /[x×] (Error: nu::[^]*)/.exec(text)?.[1];
  if (inner) return { ...(parseNuError(inner.replace(/^ +[|│] ?/gm, '')) as NuError), text };
  const [, message = '', continued = ''] = /(?:^|\s)[x×] (.*)((?:\n +[|│] .*)*)/.exec(text) ?? [];
  const [, file, line, column] = /(?:,-|╭─)\[(.*):(\d+):(\d+)\]/.exec(text) ?? [];
  return {
    code: /^Error: (nu::\S+)/.exec(text)?.[1],
    message: message + continued.replace(/\n +[|│]/g, '') || (text.split('\n', 1)[0] ?? ''),
    label: /(?:`--|╰──)+ (.*)/.exec(text)?.[1],
    file,
    line: line ? Number(line) : undefined,
    column: column ? Number(column) : undefined,
    width: /^ +[:·] +([\^|─┬]+)/m.exec(text)?.[1]?.length,
    text,
  };
}

/** For example "`scan` has no flag `--noinit` (commands.nu:805)". */
export function summarise({ message, label, file, line }: NuError): string {
  const [, command, flag] = /^The `(.*)` command doesn't have flag `-*([^`]*)`/.exec(message) ?? [];
  const sentence = message
    .replace(/\.$/, '')
    .replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
  const plain = (words: string): string =>
    words
      .toLowerCase()
      .replace("n't", ' not')
      .replace(/[\s.]+$/, '');
  const addsSomething =
    label && !/^did you mean/i.test(label) && !plain(sentence).includes(plain(label));
  const gist = flag
    ? `\`${command}\` has no flag \`${flag.length > 1 ? '--' : '-'}${flag}\``
    : sentence + (addsSomething ? `: ${label.replace(/[\s.]+$/, '')}` : '');
  return file ? `${gist} (${file.split(/[\\/]/).at(-1)}:${line})` : gist;
}

/** What a failed `use` was looking for, unless that is part of the standard library. */
export function missingImport({ code, label }: NuError): string | undefined {
  const name =
    code === 'nu::parser::module_not_found'
      ? /^module (.+) not found$/.exec(label ?? '')?.[1]
      : undefined;
  return name && !/^std(-rfc)?($|\/)/.test(name) ? name : undefined;
}

/** The core plugin whose command stands on the line of the error, which a bare Nushell would not know. */
export function missingPlugin({ text, line }: NuError): string | undefined {
  const code = new RegExp(`^ *${line} [|│](.*)`, 'm').exec(text)?.[1] ?? '';
  if (/\bquery (web|json|xml)\b/.test(code)) return 'query';
  return (
    /\b(polars) \w/.exec(code)?.[1] ??
    (/\bfrom (eml|ics|ini|vcf|plist)\b/.test(code) ? 'formats' : undefined)
  );
}
