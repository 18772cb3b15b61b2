import type { ReactNode } from 'react';
import { type BuiltIn, parameterLabel } from '../../shared/reference';
import type { ReferenceTab } from '../../shared/session';
import { Examples } from '../forms/Examples';
import { startRun } from '../runs/controller';
import { addTab } from '../tabs/store';
import type { ScriptTab } from '../tabs/tab';
import { Prose } from '../ui/Prose';
import { planExample } from './references';

export function CommandDetail({
  tab,
  command,
}: {
  tab: ReferenceTab;
  command: BuiltIn;
}): ReactNode {
  const { name, description, category, searchTerms, help, parameters, pipeline, examples } =
    command;
  const { id, nuVersion } = tab;
  const open = (text: string): void =>
    void addTab<ScriptTab>({
      kind: 'script',
      name: 'example.nu',
      text,
      savedText: text,
      args: '',
      nuVersion,
    });
  return (
    <section className="pane" aria-label={name} tabIndex={-1}>
      <div className="page-scroll export-detail" tabIndex={0}>
        <header>
          <h2>{name}</h2>
          <span className="muted">{[category, ...searchTerms].join(' · ')}</span>
        </header>
        <p className="help">
          <Prose text={[description, help].filter(Boolean).join('\n\n')} />
        </p>
        <section aria-label="Signature">
          <h3 className="caption">Signature</h3>
          <code className="muted">
            {pipeline.map(({ input, output }) => `${input} → ${output}`).join(', ')}
          </code>
          <dl className="parameters">
            {parameters.map((parameter) => (
              <div key={parameterLabel(parameter)}>
                <dt>
                  <code>
                    {parameterLabel(parameter)}
                    {parameter.kind !== 'switch' && (
                      <span className="muted">: {parameter.type}</span>
                    )}
                  </code>
                </dt>
                <dd>
                  <Prose text={parameter.description} />
                </dd>
              </div>
            ))}
          </dl>
        </section>
        <Examples
          tabId={id}
          examples={examples}
          onRun={(code) => startRun(id, () => planExample(code, nuVersion))}
          onOpen={open}
        />
      </div>
    </section>
  );
}
