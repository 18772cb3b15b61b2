import type { Grants } from '../../shared/access';
import { TidepoolError } from '../../shared/errors';

/** Hiding a value such as `1` would garble everything and keep nothing secret. */
const MIN_SECRET_LENGTH = 4;

const placeholder = (name: string): string => `‹$${name}›`;
const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** The values of a run's variables, which are stored only as the variables' names. */
export class Secrets {
  private readonly values = new Map<string, string>();
  /** Each way in which a value can appear, with its variable's name. */
  private readonly spellings = new Map<string, string>();

  constructor({ env = [] }: Grants) {
    for (const { name, value = process.env[name] } of env) {
      if (value === undefined) continue;
      this.values.set(name, value);
      // A terminal changes line ends, so each line is also looked for alone.
      for (const spelling of [value, ...value.split(/\r?\n/)]) {
        if (spelling.length >= MIN_SECRET_LENGTH) this.spellings.set(spelling, name);
      }
    }
  }

  get longestLength(): number {
    return Math.max(0, ...[...this.spellings.keys()].map(({ length }) => length));
  }

  hide(text: string): string {
    if (this.spellings.size === 0) return text;
    const longestFirst = [...this.spellings.keys()].sort((a, b) => b.length - a.length);
    return text.replace(new RegExp(longestFirst.map(literally).join('|'), 'g'), (found) =>
      placeholder(this.spellings.get(found) ?? ''),
    );
  }

  reveal(text: string): string {
    return text.replace(/‹\$(\w+)›/g, (_, name: string) => this.lookUp(name));
  }

  require(names: string[]): void {
    for (const name of names) this.lookUp(name);
  }

  private lookUp(name: string): string {
    const value = this.values.get(name);
    if (value !== undefined) return value;
    throw new TidepoolError('usage', `This run needs ${name}, whose value was not kept.`, {
      hint: 'Give the variable in the Access panel, then run again.',
    });
  }
}
