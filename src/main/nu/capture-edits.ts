import type { CapturedValue } from '../../shared/value';
import { labelFor } from './blocks';
import { type Edit, insertAt } from './edits';
import type { LineIndex } from './lines';
import { assignedVariable, canBePiped, definedName } from './statement-kinds';
import { innerSpan, splitStatements, type Statement } from './statements';

/** What becomes of a value after it has been captured. */
export type Fate = 'dropped' | 'printed' | 'piped';

/** The call that captures a pipeline's value. The commands are in resources/nu/capture-by-*.nu. */
export function captureCall(id: number, fate: Fate, canPeek: boolean): string {
  if (canPeek) return `__tidepool_capture "${id}" ${fate}`;
  return `${fate === 'dropped' ? '__tidepool_collect' : '__tidepool_take'} "${id}"`;
}

export function bodyStatements(source: string, definition: Statement): Statement[] {
  const body = definition.tokens.at(-1);
  const inside = body && innerSpan(body);
  return inside ? splitStatements(source, inside) : [];
}

/** Collects the edits that report values. A value's id is its index in `sources`. */
export class CapturePlan {
  readonly edits: Edit[] = [];
  readonly sources: CapturedValue['source'][] = [];

  constructor(
    private readonly source: string,
    private readonly lines: LineIndex,
    private readonly canPeek: boolean,
  ) {}

  /** The statement's value, or that of the variable that it sets. */
  addValue(statement: Statement, source: CapturedValue['source'], fate: Fate): void {
    const variable = assignedVariable(statement);
    if (variable && variable !== 'env') {
      const id = this.sources.push(source) - 1;
      this.edits.push(insertAt(statement.end, `; __tidepool_keep "${id}" $${variable}`));
    } else if (canBePiped(statement)) {
      this.addPipe(statement.end, source, fate);
    }
  }

  /** The value after each element of the pipeline on `line`, at the top level or in a command's body. */
  addSteps(statements: Statement[], line: number): void {
    const { lines, source } = this;
    const statement = statements.find(
      ({ start, end }) => lines.lineAt(start) <= line && line <= lines.lineAt(end - 1),
    );
    if (!statement) return;
    if (definedName(statement) !== undefined)
      return this.addSteps(bodyStatements(source, statement), line);

    let index = 0;
    let start = statement.start;
    const stepTo = (end: number): CapturedValue['source'] => ({
      kind: 'step',
      index: index++,
      code: labelFor(source.slice(start, end)),
      line: lines.lineAt(start),
    });
    statement.tokens.forEach((token, at) => {
      const [before, after] = [statement.tokens[at - 1], statement.tokens[at + 1]];
      if (token.text !== '|' || !before || !after) return;
      this.addPipe(before.end, stepTo(before.end), 'piped');
      start = after.start;
    });
    this.addValue(statement, stepTo(statement.end), 'piped');
  }

  private addPipe(offset: number, source: CapturedValue['source'], fate: Fate): void {
    const id = this.sources.push(source) - 1;
    this.edits.push(insertAt(offset, ` | ${captureCall(id, fate, this.canPeek)}`));
  }
}
