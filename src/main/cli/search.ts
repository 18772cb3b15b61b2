import type { RegistryPackage } from '../../shared/registry';
import { searchRegistries } from '../modules/registries/search';
import { oneLine, printColumns } from './columns';
import { paint, printJson, printNotice, printResult } from './messages';
import type { NetworkOptions } from './options';
import { fetching } from './with-progress';

export interface SearchOptions extends NetworkOptions {
  json?: boolean;
}

const summaryOf = ({ description, tags }: RegistryPackage): string =>
  description || tags.join(', ');

/** Sources are long, so beside one a description would not fit in a terminal. */
function paragraph(found: RegistryPackage): string {
  const heading = `${paint('bold', oneLine(found.source), process.stdout)} ${paint('dim', found.kind, process.stdout)}`;
  return `${heading}\n    ${oneLine(summaryOf(found))}`.trimEnd();
}

export async function searchCommand(words: string[], options: SearchOptions): Promise<void> {
  const results = await fetching(options, (fetch) => searchRegistries(words, fetch));
  for (const warning of results.warnings) printNotice(warning);
  if (options.json) return printJson(results);
  if (results.packages.length === 0) {
    if (results.warnings.length > 0)
      return printNotice('Nothing was found, but not every registry could be read.');
    return printNotice(
      'No package matches. Try fewer words, or see what is searched with `tidepool registry list`.',
    );
  }
  if (process.stdout.isTTY) return printResult(results.packages.map(paragraph).join('\n'));
  printColumns(results.packages.map((found) => [found.source, found.kind, summaryOf(found)]));
}
