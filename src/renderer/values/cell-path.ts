import { nameLiteral } from './value-text';

/** A row's number or a field's name. */
export type PathMember = number | string;

/** A literal such as `$.3.name`, which `get` takes. */
export function cellPath(members: PathMember[]): string {
  const texts = members.map((member) =>
    typeof member === 'number' ? member : nameLiteral(member),
  );
  return `$.${texts.join('.')}`;
}
