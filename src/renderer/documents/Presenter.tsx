import './presenter.css';
import { ArrowLeft, ArrowRight, X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { IconButton } from '../ui/IconButton';

const STEP_KEYS: Record<string, number> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };

/** A step is a block, together with the headings above it. */
function stepsIn(page: HTMLElement): Element[][] {
  const steps: Element[][] = [];
  for (const block of page.querySelector('.markdown')?.children ?? []) {
    const last = steps.at(-1);
    if (last?.at(-1)?.matches('h1, h2, h3, h4, h5, h6')) last.push(block);
    else steps.push([block]);
  }
  return steps;
}

interface Props {
  page: HTMLElement;
  onLeave: () => void;
}

/** Lights up one step of the page at a time. The page stays as it is, so its fences still run. */
export function Presenter({ page, onLeave }: Props): ReactNode {
  const [index, setIndex] = useState(0);
  const move = (by: number): void => setIndex(Math.max(0, Math.min(steps.length - 1, index + by)));
  const steps = stepsIn(page);

  useEffect(() => {
    const all = stepsIn(page);
    const others = all.toSpliced(index, 1).flat();
    for (const block of others) block.toggleAttribute('inert', true);
    all[index]?.[0]?.scrollIntoView({ block: 'center' });
    page.focus({ preventScroll: true });

    // An inert block gets no clicks of its own.
    function goToClicked({ clientY, detail }: MouseEvent): void {
      const clicked = all.findIndex((step) =>
        step.some((block) => {
          const { top, bottom } = block.getBoundingClientRect();
          return top <= clientY && clientY <= bottom;
        }),
      );
      // A click that a key made has no place.
      if (detail > 0 && clicked >= 0) setIndex(clicked);
    }
    page.addEventListener('click', goToClicked);
    return () => {
      page.removeEventListener('click', goToClicked);
      for (const block of others) block.toggleAttribute('inert', false);
    };
  }, [page, index]);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const { key, target } = event;
      if (!(target instanceof HTMLElement) || target.closest('[role=dialog], .fence-value')) return;
      const isTyping = target.matches('textarea, input');
      if (key === 'Escape') return isTyping ? page.focus() : onLeave();
      if (key === 'Enter' && target === page)
        return page
          .querySelector<HTMLElement>(
            'article > .markdown > :not([inert]) :is(.fence-run, .primary)',
          )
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
        {Math.min(index + 1, steps.length)} of {steps.length}
      </span>
      <IconButton icon={ArrowRight} label="Next block (→)" onClick={() => move(1)} />
      <IconButton icon={X} label="End the presentation (Esc)" onClick={onLeave} />
    </div>
  );
}
