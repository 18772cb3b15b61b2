import { searchRegistries } from '../modules/registries/search';
import { printColumns } from './columns';
import { printJson, printNotice } from './messages';
import { freshnessOf, type NetworkOptions } from './options';
import { withProgress } from './with-progress';

export interface SearchOptions extends NetworkOptions {
  json?: boolean;
}

export async function searchCommand(words: string[], options: SearchOptions): Promise<void> {
  const results = await withProgress((fetchOptions) =>
    searchRegistries(words, { ...fetchOptions, freshness: freshnessOf(options) }),
  );
  for (const warning of results.warnings) printNotice(warning);
  if (options.json) return printJson(results);
  if (results.packages.length === 0) {
    return printNotice(
      'No package matches. Try fewer words, or see what is searched with `tidepool registry list`.',
    );
  }
  printColumns([
    ['SOURCE', 'KIND', 'DESCRIPTION'],
    ...results.packages.map(({ source, kind, description, tags }) => [
      source,
      kind,
      description || tags.join(', '),
    ]),
  ]);
}
