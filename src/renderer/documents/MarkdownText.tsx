import './markdown.css';
import type { Nodes } from 'mdast';
import { createContext, type ReactNode, use, useMemo } from 'react';
import Markdown, { type Components } from 'react-markdown';
import rehypeRaw from 'rehype-raw';
import rehypeSanitize from 'rehype-sanitize';
import remarkGfm from 'remark-gfm';
import { isNushellFence } from '../../shared/fences';
import { call } from '../bridge';
import { NuCode } from '../editor/NuCode';
import { headingSlug, linkTarget } from '../module-page/readme-links';
import { attempt } from '../notifications/store';

interface Parts {
  /** What to draw in place of the Nushell fence on a line, if anything. */
  fenceAt?: (line: number) => ReactNode;
  /** What a click on a link to another file does, if it leads anywhere. */
  openerFor?: (href: string) => (() => void) | undefined;
}

const PartsContext = createContext<Parts>({});

/** A class is all that is left of a fence once the HTML has been sanitised. */
function markFences(node: Nodes): void {
  if (isNushellFence(node)) node.lang = `nu-line-${node.position?.start.line}`;
  if ('children' in node) node.children.forEach(markFences);
}

function scrollToHeading(slug: string): void {
  const headings = [...document.querySelectorAll('.markdown :is(h1, h2, h3, h4, h5, h6)')];
  headings.find(({ textContent }) => headingSlug(textContent) === slug)?.scrollIntoView();
}

// A button has no address, so nothing that is done to it can navigate the window.
const Link: Components['a'] = ({ href = '', children }) => {
  const { openerFor } = use(PartsContext);
  const target = linkTarget(href, []);
  let follow = openerFor?.(href);
  if (target?.kind === 'web') follow = () => attempt(call('window.openLink', { url: href }));
  if (target?.kind === 'heading') follow = () => scrollToHeading(target.slug);
  if (!follow) return children;
  return (
    <button className="link" role="link" title={href} onClick={follow}>
      {children}
    </button>
  );
};

const Block: Components['pre'] = ({ node, children }) => {
  const [code] = node?.children ?? [];
  const line =
    code?.type === 'element' && /nu-line-(\d+)/.exec(String(code.properties.className))?.[1];
  const { fenceAt } = use(PartsContext);
  return (line && fenceAt?.(Number(line))) || <pre tabIndex={0}>{children}</pre>;
};

const components: Components = {
  a: Link,
  pre: Block,
  // Even an image's address would tell its host who is reading.
  img: ({ alt }) => alt && <span className="image-text">{alt}</span>,
  source: () => null,
  code: ({ className = '', children }) =>
    /^language-nu(on)?\b/.test(className) && typeof children === 'string' ? (
      <NuCode code={children.trimEnd()} />
    ) : (
      <code>{children}</code>
    ),
};

/** Foreign Markdown, which can load nothing and lead nowhere by itself. */
export function MarkdownText({ markdown, ...parts }: Parts & { markdown: string }): ReactNode {
  const drawn = useMemo(
    () => (
      <Markdown
        remarkPlugins={[remarkGfm, () => markFences]}
        rehypePlugins={[rehypeRaw, rehypeSanitize]}
        components={components}
      >
        {markdown}
      </Markdown>
    ),
    [markdown],
  );
  return (
    <div className="markdown">
      <PartsContext value={parts}>{drawn}</PartsContext>
    </div>
  );
}
