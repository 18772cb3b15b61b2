import { ArrowLeft, ArrowRight, X } from 'lucide-react';
import { type ReactNode, type RefObject, useEffect, useState } from 'react';
import { IconButton } from '../ui/IconButton';

const STEP_KEYS: Record<string, number> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };

/** A step is a block, together with the headings above it. */
function stepsIn(page: HTMLElement | null): Element[][] {
  const steps: Element[][] = [];
  for (const block of page?.querySelector('.markdown')?.children ?? []) {
    const last = steps.at(-1);
    if (last?.at(-1)?.matches('h1, h2, h3, h4, h5, h6')) last.push(block);
    else steps.push([block]);
  }
  return steps;
}

interface Props {
  page: RefObject<HTMLElement | null>;
  onLeave: () => void;
}

/** Lights up one step of the page at a time. The page stays as it is, so its fences still run. */
export function Presenter({ page, onLeave }: Props): ReactNode {
  const [{ index, count }, setPlace] = useState({ index: 0, count: 0 });

  function move(by: number): void {
    const { length } = stepsIn(page.current);
    setPlace({ index: Math.max(0, Math.min(length - 1, index + by)), count: length });
  }

  useEffect(() => {
    const steps = stepsIn(page.current);
    const step = steps[index] ?? [];
    for (const block of step) block.setAttribute('data-presented', '');
    step[0]?.scrollIntoView({ block: 'center' });
    page.current?.focus({ preventScroll: true });
    setPlace({ index, count: steps.length });
    return () => step.forEach((block) => block.removeAttribute('data-presented'));
  }, [page, index]);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const { key, target } = event;
      if (!(target instanceof HTMLElement) || target.closest('[role=dialog], .fence-value')) return;
      const isTyping = target.matches('textarea, input');
      if (key === 'Escape') return isTyping ? page.current?.focus() : onLeave();
      if (key === 'Enter' && target === page.current)
        return page.current
          .querySelector<HTMLElement>('[data-presented] :is(.fence-run, .primary)')
          ?.click();
      const by = STEP_KEYS[key];
      if (!by || (isTyping && key.startsWith('Arrow'))) return;
      event.preventDefault();
      move(by);
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  });

  return (
    <div className="presenter" role="toolbar" aria-label="Presentation">
      <span className="muted">Enter runs a fence</span>
      <IconButton icon={ArrowLeft} label="Previous block (←)" onClick={() => move(-1)} />
      <span role="status">
        {Math.min(index + 1, count)} of {count}
      </span>
      <IconButton icon={ArrowRight} label="Next block (→)" onClick={() => move(1)} />
      <IconButton icon={X} label="End the presentation (Esc)" onClick={onLeave} />
    </div>
  );
}
