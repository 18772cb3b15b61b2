import type { ReactNode } from 'react';
import type { ModulePage } from '../../shared/module-page';
import { NuCode } from '../editor/NuCode';
import { CommandForm } from '../forms/CommandForm';
import { Examples } from '../forms/Examples';
import { openAsScript, runExample } from '../forms/form-actions';
import type { ModuleTab } from '../tabs/tab';
import { Prose } from '../ui/Prose';
import type { Export } from './exports';
import { showSource } from './open-module';

interface Props {
  tab: ModuleTab;
  page: ModulePage;
  item: Export;
}

export function ExportDetail({ tab, page, item }: Props): ReactNode {
  const { definition } = item;
  return (
    <section className="pane" aria-label={item.name} tabIndex={-1}>
      <div className="page-scroll export-detail">
        <header>
          <h2>{item.name}</h2>
          {definition && (
            <button
              className="link push-right"
              title="Show its source"
              onClick={() => showSource(tab.id, definition)}
            >
              {definition.file.split('/').at(-1)}:{definition.line}
            </button>
          )}
        </header>
        {item.kind !== 'constant' && item.description && (
          <p className="help">
            <Prose text={item.description} />
          </p>
        )}
        <Body tab={tab} page={page} item={item} />
      </div>
    </section>
  );
}

function Body({ tab, page, item }: Props): ReactNode {
  switch (item.kind) {
    case 'command':
      return (
        <>
          <CommandForm tab={tab} page={page} command={item} />
          {item.help && (
            <section>
              <h3 className="caption">Help</h3>
              <p className="help">
                <Prose text={item.help} />
              </p>
            </section>
          )}
          <Examples
            tabId={tab.id}
            examples={item.examples}
            onRun={(code) => runExample(tab, page, code)}
            onOpen={(code) => openAsScript(tab, page, code)}
          />
        </>
      );
    case 'constant':
      return (
        <pre className="code-block">
          <NuCode
            code={`const ${item.name}: ${item.type}${item.value ? ` = ${item.value}` : ''}`}
          />
        </pre>
      );
    case 'alias':
      return (
        <pre className="code-block">
          <NuCode code={`alias ${item.name} = ${item.expansion}`} />
        </pre>
      );
    case 'submodule':
      return (
        <p className="muted">A submodule of {page.name}. Filter by its name to see its commands.</p>
      );
  }
}
