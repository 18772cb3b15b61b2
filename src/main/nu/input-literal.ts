import { TidepoolError } from '../../shared/errors';
import { NuSyntaxError } from './lexer';
import { parseNuon, toLiteral } from './nuon';

export function inputLiteral(nuon: string): string {
  try {
    return toLiteral(parseNuon(nuon));
  } catch (error) {
    if (!(error instanceof NuSyntaxError)) throw error;
    throw new TidepoolError('bad-argument', `The pipeline's input is not NUON: ${error.message}.`, {
      hint: 'Write a value such as [1 2 3], {a: 1} or "text".',
    });
  }
}
