import { memo, type ReactNode, useState } from 'react';
import { counted } from '../../shared/format-count';
import { updateTab } from '../tabs/store';
import type { ModuleTab } from '../tabs/tab';
import { SearchList } from '../ui/SearchList';
import { type Export, exportKey, filterExports, summaryOf } from './exports';

interface Props {
  tabId: string;
  exports: Export[];
  chosenKey: string;
}

// Memoised, so that typing in a form does not redraw hundreds of rows.
export const ExportList = memo(function ExportList({
  tabId,
  exports,
  chosenKey,
}: Props): ReactNode {
  const [query, setQuery] = useState('');

  function choose(item: Export | undefined): void {
    if (item) updateTab<ModuleTab>(tabId, { selected: exportKey(item) });
  }

  return (
    <SearchList
      label="Exports"
      search={{
        label: 'Filter exports',
        placeholder: `Filter ${counted(exports.length, 'export')}`,
      }}
      query={query}
      onQuery={(next) => {
        setQuery(next);
        if (next) choose(filterExports(exports, next)[0]);
      }}
      items={filterExports(exports, query)}
      chosen={exports.find((item) => exportKey(item) === chosenKey)}
      onChoose={choose}
      rowOf={(item) => ({
        key: exportKey(item),
        title: `${item.name}\n${summaryOf(item)}`.trim(),
        content: (
          <>
            <code>{item.name}</code>
            {item.kind !== 'command' && <small className="muted push-right">{item.kind}</small>}
          </>
        ),
      })}
    />
  );
});
