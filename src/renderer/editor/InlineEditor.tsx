import './editor.css';
import { lazy, type ReactNode, Suspense, useEffect, useRef, useState } from 'react';
import { COMMANDS } from '../../shared/commands';
import { isMac } from '../bridge';
import { matchesShortcut } from '../commands/shortcuts';

const GrowingEditor = lazy(() => import('./GrowingEditor'));

/** Within a screen, so that the Tab key finds the next editor ready. */
const NEAR = { rootMargin: '100%', scrollMargin: '100%' };

interface Props {
  label: string;
  code: string;
  onChange: (code: string) => void;
  /** What Run's key does while the cursor is here. */
  onRun: () => void;
}

/** An editor in a page's flow. A long page has many, so each is plain text until it comes near. */
export function InlineEditor({ onRun, ...props }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const [wasNear, setWasNear] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) setWasNear(true);
    }, NEAR);
    if (host.current) observer.observe(host.current);
    return () => observer.disconnect();
  }, []);
  const plain = <div className="inline-editor-text">{`${props.code}\n`}</div>;
  return (
    <div
      ref={host}
      className="inline-editor"
      data-runs-itself
      onKeyDownCapture={(event) => {
        if (!matchesShortcut(COMMANDS['run.start'].shortcut ?? '', event, isMac)) return;
        event.preventDefault();
        event.stopPropagation();
        onRun();
      }}
    >
      <Suspense fallback={plain}>{wasNear ? <GrowingEditor {...props} /> : plain}</Suspense>
    </div>
  );
}
