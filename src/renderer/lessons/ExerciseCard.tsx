import './exercise.css';
import { Check, CircleCheck, Eye, Lightbulb, Play, RotateCcw, Square } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { isMac } from '../bridge';
import { formatShortcut } from '../commands/shortcuts';
import { CodeField } from '../documents/CodeField';
import { MarkdownText } from '../documents/MarkdownText';
import { RunFailure } from '../sandbox/RunFailure';
import { IconButton } from '../ui/IconButton';
import { Spinner } from '../ui/Spinner';
import {
  editAnswer,
  type OpenExercise,
  restoreStart,
  showHint,
  toggleSolution,
  tryAnswer,
} from './exercise-actions';
import { keyOf, useProgress } from './progress';
import { type TrialKind, updateLesson, useLessons } from './store';
import { VerdictView } from './VerdictView';

const TRIALS = {
  check: { name: 'Check', Icon: Check, purpose: 'Judge your code', key: 'CmdOrCtrl+Enter' },
  run: { name: 'Run', Icon: Play, purpose: 'See what your code gives', key: 'Shift+Enter' },
};

export function ExerciseCard(open: OpenExercise): ReactNode {
  const { tab, course, exercise } = open;
  const { id, title, start, hints, solution } = exercise;
  const progress = useProgress(({ kept }) => kept?.get(keyOf(course, id)));
  const { code = start, hintsShown = 0, solvedAt } = progress ?? {};
  const {
    work,
    outcome,
    showsSolution = false,
  } = useLessons((lessons) => lessons[tab.id]?.exercises?.[id]) ?? {};
  const hasHints = hintsShown < hints.length;
  const card = useRef<HTMLElement>(null);
  const shownOutcome = useRef(outcome);
  // A new verdict may lie below the window's edge.
  useEffect(() => {
    if (outcome !== shownOutcome.current && card.current?.contains(document.activeElement))
      card.current.scrollIntoView({ block: 'nearest' });
  }, [outcome]);

  function trialButton(kind: TrialKind): ReactNode {
    const { name, Icon, purpose, key } = TRIALS[kind];
    const stop = work?.kind === kind ? work.stop : undefined;
    return (
      <button
        className={kind === 'check' ? 'button primary' : 'button'}
        title={stop ? undefined : `${purpose} (${formatShortcut(key, isMac)})`}
        onClick={stop ?? (() => void tryAnswer(open, kind))}
      >
        {stop ? <Square /> : <Icon />}
        {stop ? 'Stop' : name}
      </button>
    );
  }

  return (
    <section
      ref={card}
      className="exercise"
      aria-label={`Exercise: ${title}`}
      data-exercise={id}
      data-solved={!!solvedAt}
      onFocus={() => updateLesson(tab.id, { currentId: id })}
    >
      <header>
        <span className="caption">Your turn</span>
        {solvedAt && (
          <span className="solved tone-success">
            <CircleCheck /> Solved
          </span>
        )}
        <IconButton
          className="push-right"
          icon={RotateCcw}
          label="Back to the starting code"
          disabled={code === start}
          onClick={() => restoreStart(open)}
        />
      </header>
      <CodeField
        label={`Your answer: ${title}`}
        code={code}
        onChange={(text) => editAnswer(open, text)}
        onSubmit={() => void tryAnswer(open, 'check')}
        onRun={() => void tryAnswer(open, 'run')}
      />
      <div className="button-row">
        {trialButton('check')}
        {trialButton('run')}
        {hints.length > 0 && (
          <button className="button quiet" aria-disabled={!hasHints} onClick={() => showHint(open)}>
            <Lightbulb />
            {hintsShown === 0 ? 'Hint' : hasHints ? 'Another hint' : 'No more hints'}
          </button>
        )}
        <button
          className="button quiet"
          aria-expanded={showsSolution}
          onClick={() => toggleSolution(open)}
        >
          <Eye />
          Solution
        </button>
        {work && (
          <span className="working muted">
            <Spinner /> {work.progress.message}…
          </span>
        )}
      </div>
      <div className="verdict" role="status" aria-label="Verdict" aria-busy={!!work}>
        {outcome?.verdict && <VerdictView verdict={outcome.verdict} kind={outcome.kind} />}
        {outcome?.error && (
          <RunFailure
            error={outcome.error}
            onUnsandboxed={() => void tryAnswer(open, outcome.kind, true)}
          />
        )}
      </div>
      <div aria-live="polite">
        {hints.slice(0, hintsShown).map((hint, index) => (
          <Aid
            key={index}
            name={hints.length > 1 ? `Hint ${index + 1} of ${hints.length}` : 'Hint'}
            markdown={hint}
          />
        ))}
        {showsSolution && <Aid name="Solution" markdown={solution.markdown} />}
      </div>
    </section>
  );
}

function Aid({ name, markdown }: { name: string; markdown: string }): ReactNode {
  return (
    <div className="exercise-aid" role="note" aria-label={name}>
      <span className="caption">{name}</span>
      <MarkdownText markdown={markdown} />
    </div>
  );
}
