import '../module-page/readme.css';
import type { ReactNode } from 'react';
import Markdown, { type Components } from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { call } from '../bridge';
import { inertComponents } from '../module-page/Readme';
import { attempt } from '../notifications/store';

const components: Components = {
  ...inertComponents,
  a: ({ href = '', children }) =>
    /^https?:\/\//i.test(href) ? (
      <button
        className="link"
        role="link"
        title={href}
        onClick={() => attempt(call('window.openLink', { url: href }))}
      >
        {children}
      </button>
    ) : (
      children
    ),
};

export function MarkdownText({ markdown }: { markdown: string }): ReactNode {
  return (
    <Markdown remarkPlugins={[remarkGfm]} components={components} skipHtml>
      {markdown}
    </Markdown>
  );
}
