/** Converts between offsets and line numbers, which count from 1. */
export class LineIndex {
  private readonly starts = [0];

  constructor(private readonly source: string) {
    for (let at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1)) {
      this.starts.push(at + 1);
    }
  }

  get count(): number {
    return this.starts.length;
  }

  lineAt(offset: number): number {
    let [low, high] = [1, this.count];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  startOf(line: number): number {
    return this.starts[line - 1] ?? this.source.length;
  }

  /** Before its line end. */
  endOf(line: number): number {
    return this.startOf(line) + this.text(line).length;
  }

  /** Without its line end. */
  text(line: number): string {
    return this.source.slice(this.startOf(line), this.startOf(line + 1)).replace(/\r?\n$/, '');
  }

  isBlank(line: number): boolean {
    return /^[ \t]*$/.test(this.text(line));
  }
}
