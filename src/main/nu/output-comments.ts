/** The `# =>` comments in which dotnu and numd keep a command's output. */
const PREFIX = '# => ';

/** Editors trim the space from one that stands for an empty line. */
export function isOutputComment(line: string): boolean {
  return /^[ \t]*# =>( |$)/.test(line);
}

/** Output as lines that a comment can hold: no colour, no control characters, no empty lines around. */
export function outputLines(output: string): string[] {
  return output
    .replace(/\x1b\[[\d;?]*[A-Za-z]|[\x00-\x08\x0b-\x1f\x7f]/g, '')
    .replace(/^\n+|(?<!\n)\n+$/g, '')
    .split('\n');
}

export function toOutputComments(output: string, indent = ''): string[] {
  return outputLines(output).map((line) => indent + PREFIX + line);
}

/** Space at a line's end does not count, since editors remove it. */
export function areSameLines(old: string[], fresh: string[]): boolean {
  return (
    old.length === fresh.length && old.every((line, at) => line.trimEnd() === fresh[at]?.trimEnd())
  );
}
