import { findHeader } from '../../nu/header';
import { setInHeader } from '../../nu/header-edit';
import { parseNuon } from '../../nu/nuon';
import { quote } from '../../nu/strings';
import { parseRequirement } from '../../shells/requirement';
import { needsOf } from '../script-needs';

const FIELD = 'nu-version';

/** The script with `range` as its `nu-version`, which stays under `package` if that is where it was. */
export async function declareRange(script: string, range: string): Promise<string> {
  const { nuVersion } = await needsOf(script);
  const body = findHeader(script)?.body ?? '';
  const header = parseNuon(body);
  const isInPackage =
    nuVersion !== undefined && header.type === 'record' && !header.fields.has(FIELD);
  const path = isInPackage ? ['package', FIELD] : [FIELD];
  return setInHeader(script, path, quote(parseRequirement(range).text));
}
