import type { ReactNode } from 'react';
import { RunnablePage } from '../documents/RunnablePage';
import { showSource } from './open-module';
import { linkTarget } from './readme-links';

interface Props {
  tabId: string;
  markdown: string;
  files: string[];
}

export default function Readme({ tabId, markdown, files }: Props): ReactNode {
  function openerFor(href: string): (() => void) | undefined {
    const target = linkTarget(href, files);
    return target?.kind === 'file' ? () => showSource(tabId, target.place) : undefined;
  }
  return (
    <section className="pane" aria-label="README" tabIndex={-1}>
      <div className="page-scroll" tabIndex={0}>
        <article className="readme">
          <RunnablePage page={{ tabId, text: markdown, isReadme: true }} openerFor={openerFor} />
        </article>
      </div>
    </section>
  );
}
