import './readme.css';
import { memo, type ReactNode } from 'react';
import Markdown, { type Components } from 'react-markdown';
import rehypeRaw from 'rehype-raw';
import rehypeSanitize from 'rehype-sanitize';
import remarkGfm from 'remark-gfm';
import { call } from '../bridge';
import { NuCode } from '../editor/NuCode';
import { attempt } from '../notifications/store';
import { showSource } from './open-module';
import { headingSlug, linkTarget } from './readme-links';

interface Props {
  tabId: string;
  markdown: string;
  files: string[];
}

export const inertComponents: Components = {
  // Even an image's address would tell its host who is reading.
  img: ({ alt }) => alt && <span className="image-text">{alt}</span>,
  source: () => null,
  code: ({ className = '', children }) =>
    /^language-nu(shell|on)?\b/.test(className) && typeof children === 'string' ? (
      <NuCode code={children.trimEnd()} />
    ) : (
      <code>{children}</code>
    ),
};

function scrollToHeading(slug: string): void {
  const headings = [...document.querySelectorAll('.readme :is(h1, h2, h3, h4, h5, h6)')];
  headings.find(({ textContent }) => headingSlug(textContent) === slug)?.scrollIntoView();
}

export default memo(function Readme({ tabId, markdown, files }: Props): ReactNode {
  // A button has no address, so nothing that is done to it can navigate the window.
  const link: Components['a'] = ({ href = '', children }) => {
    const target = linkTarget(href, files);
    if (!target) return children;
    const follow = (): void => {
      if (target.kind === 'web') attempt(call('window.openLink', { url: href }));
      else if (target.kind === 'file') showSource(tabId, target.place);
      else scrollToHeading(target.slug);
    };
    return (
      <button className="link" role="link" title={href} onClick={follow}>
        {children}
      </button>
    );
  };
  return (
    <section className="pane" aria-label="README" tabIndex={-1}>
      <div className="page-scroll" tabIndex={0}>
        <article className="readme">
          <Markdown
            remarkPlugins={[remarkGfm]}
            rehypePlugins={[rehypeRaw, rehypeSanitize]}
            components={{ ...inertComponents, a: link }}
          >
            {markdown}
          </Markdown>
        </article>
      </div>
    </section>
  );
});
