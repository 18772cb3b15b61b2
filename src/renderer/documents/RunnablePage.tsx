import { type ComponentProps, type ReactNode, useMemo } from 'react';
import { findFences, isRunnable, withoutFrontMatter } from '../../shared/fences';
import { FenceView } from './FenceView';
import { MarkdownText } from './MarkdownText';
import { type Page, withKeys } from './store';

/** Lines of the text, from a fence on, that a component stands in for. */
export interface Stretch {
  startLine: number;
  endLine: number;
  content: ReactNode;
}

interface Props extends Pick<ComponentProps<typeof MarkdownText>, 'openerFor'> {
  page: Page;
  stretches?: Stretch[];
}

function withStandIns(text: string, stretches: Stretch[]): string {
  const lines = text.split('\n');
  for (const { startLine, endLine } of stretches) {
    lines.fill('', startLine - 1, endLine);
    lines.splice(startLine - 1, 2, '```nu', '```');
  }
  return lines.join('\n');
}

export function RunnablePage({ page, stretches = [], openerFor }: Props): ReactNode {
  const fences = useMemo(() => withKeys(findFences(page.text)), [page.text]);
  function fenceAt(line: number): ReactNode {
    const stretch = stretches.find(({ startLine }) => startLine === line);
    const fence = fences.find((one) => one.line === line && isRunnable(one));
    return stretch?.content ?? (fence && <FenceView key={fence.key} page={page} fence={fence} />);
  }
  const markdown = withStandIns(withoutFrontMatter(page.text), stretches);
  return <MarkdownText markdown={markdown} fenceAt={fenceAt} openerFor={openerFor} />;
}
