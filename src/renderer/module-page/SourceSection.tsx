import { FileX } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import type { ModulePage } from '../../shared/module-page';
import { call } from '../bridge';
import { SourceViewer } from '../editor/SourceViewer';
import type { ModuleTab } from '../tabs/tab';
import { EmptyState } from '../ui/EmptyState';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Pane } from '../ui/Pane';
import { Spinner } from '../ui/Spinner';
import { useAnswer } from '../ui/use-answer';
import { listExports } from './exports';
import { showSource } from './open-module';

export function SourceSection({ tab, page }: { tab: ModuleTab; page: ModulePage }): ReactNode {
  const files = [...new Set([...page.files, ...(page.license?.file ? [page.license.file] : [])])];
  const { file, line } =
    tab.place && files.includes(tab.place.file) ? tab.place : { file: files[0], line: 1 };
  if (file === undefined) return <EmptyState icon={<FileX />} title="There is no source to show" />;

  const definitions = listExports(page).flatMap(({ name, definition }) =>
    definition?.file === file ? { name, line: definition.line } : [],
  );
  const jump = definitions.length > 0 && (
    <select
      className="field"
      aria-label="Go to definition"
      value=""
      onChange={({ target }) => showSource(tab.id, { file, line: Number(target.value) })}
    >
      <option value="" hidden>
        Go to definition
      </option>
      {definitions.map((each, index) => (
        <option key={index} value={each.line}>
          {each.name}
        </option>
      ))}
    </select>
  );
  return (
    <div className="list-and-detail">
      <nav className="page-list pane" aria-label="Files" tabIndex={-1}>
        <div className="side-list">
          {files.map((each) => (
            <button
              key={each}
              className="list-row"
              title={each}
              aria-current={each === file}
              onClick={() => showSource(tab.id, { file: each, line: 1 })}
            >
              <span className="truncate">
                {each.startsWith(`${page.path}/`) ? each.slice(page.path.length + 1) : each}
              </span>
            </button>
          ))}
        </div>
      </nav>
      <Pane title="Read-only source" tools={jump}>
        <SourceFile pageId={tab.id} page={page} file={file} line={line} />
      </Pane>
    </div>
  );
}

function SourceFile({
  pageId,
  page,
  file,
  line,
}: {
  pageId: string;
  page: ModulePage;
  file: string;
  line: number;
}): ReactNode {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- A reloaded page has new text under the same names.
  const read = useCallback(() => call('modules.readFile', { pageId, file }), [pageId, file, page]);
  const { value = '', error, pending } = useAnswer(read);
  if (pending) return <EmptyState icon={<Spinner />} title={`Reading ${file}`} />;
  return error ? (
    <ErrorMessage error={error} />
  ) : (
    <SourceViewer file={file} text={value} line={line} />
  );
}
