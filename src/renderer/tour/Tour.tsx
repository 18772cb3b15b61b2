import './tour.css';
import { Compass } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { STEPS } from './steps';
import { showStep, useTour } from './store';

/** A row of the window's own, so that it covers nothing. */
export function Tour(): ReactNode {
  const { step: index, timesAskedFor } = useTour();
  const onward = useRef<HTMLButtonElement>(null);
  const cameFrom = useRef<HTMLElement>(undefined);
  useEffect(() => {
    if (timesAskedFor === 0) return;
    // After the palette has handed the keyboard back.
    const timer = setTimeout(() => onward.current?.focus());
    return () => clearTimeout(timer);
  }, [timesAskedFor]);

  const step = index === undefined ? undefined : STEPS[index];
  if (index === undefined || !step) return null;
  const isLast = index === STEPS.length - 1;
  function close(): void {
    showStep(undefined);
    cameFrom.current?.focus();
  }
  return (
    <section
      className="tour"
      aria-label="Tour"
      data-step={step.id}
      onKeyDown={({ key }) => key === 'Escape' && close()}
      onFocus={({ currentTarget, relatedTarget }) => {
        if (relatedTarget instanceof HTMLElement && !currentTarget.contains(relatedTarget))
          cameFrom.current = relatedTarget;
      }}
    >
      <Compass />
      <p aria-live="polite">
        <strong>{step.title}</strong> {step.text}
      </p>
      <span className="muted">
        {index + 1} of {STEPS.length}
      </span>
      <button className="button quiet" onClick={close}>
        Skip tour
      </button>
      <button
        className="button"
        disabled={index === 0}
        onClick={() => {
          // A button that becomes disabled would drop the keyboard.
          if (index === 1) onward.current?.focus();
          showStep(index - 1);
        }}
      >
        Back
      </button>
      <button
        ref={onward}
        className="button primary"
        onClick={() => (isLast ? close() : showStep(index + 1))}
      >
        {isLast ? 'Done' : 'Next'}
      </button>
    </section>
  );
}
