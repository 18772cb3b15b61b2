import { FileCode, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Example, ModulePage } from '../../shared/module-page';
import { NuCode } from '../editor/NuCode';
import { attempt } from '../notifications/store';
import { isActive } from '../runs/run-state';
import { useRuns } from '../runs/store';
import type { ModuleTab } from '../tabs/tab';
import { IconButton } from '../ui/IconButton';
import { openAsScript, runExample } from './form-actions';

export function Examples({
  tab,
  page,
  examples,
}: {
  tab: ModuleTab;
  page: ModulePage;
  examples: Example[];
}): ReactNode {
  const running = useRuns((runs) => isActive(runs[tab.id]));
  if (examples.length === 0) return null;
  return (
    <section aria-label="Examples">
      <h3 className="caption">Examples</h3>
      {examples.map(({ description, code, result }, index) => (
        <div key={index} className="example">
          {description && <p>{description}</p>}
          <div className="code-block with-actions">
            <NuCode code={code} />
            <IconButton
              icon={FileCode}
              label="Open this example as a script"
              onClick={() => attempt(openAsScript(tab, page, code))}
            />
            <button
              className="button quiet"
              aria-label="Run this example"
              disabled={running}
              onClick={() => attempt(runExample(tab, page, code))}
            >
              <Play />
              Run
            </button>
          </div>
          {result && <code className="muted">→ {result}</code>}
        </div>
      ))}
    </section>
  );
}
