import { FileCode, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Example } from '../../shared/module-page';
import { NuCode } from '../editor/NuCode';
import { attempt } from '../notifications/store';
import { isActive } from '../runs/run-state';
import { useRuns } from '../runs/store';
import { IconButton } from '../ui/IconButton';

interface Props {
  tabId: string;
  examples: Example[];
  onRun: (code: string) => Promise<void>;
  onOpen: (code: string) => Promise<void> | void;
}

export function Examples({ tabId, examples, onRun, onOpen }: Props): ReactNode {
  const running = useRuns((runs) => isActive(runs[tabId]));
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
              onClick={() => attempt(Promise.resolve(onOpen(code)))}
            />
            <button
              className="button quiet"
              aria-label="Run this example"
              disabled={running}
              onClick={() => attempt(onRun(code))}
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
