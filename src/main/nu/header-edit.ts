import { findHeader, withHeader } from './header';
import { setField } from './nuon-edit';

/** The script with one field of its header set. One without a header gets one. */
export function setInHeader(text: string, path: string[], literal: string): string {
  return withHeader(text, setField(findHeader(text)?.body ?? '', path, literal));
}
