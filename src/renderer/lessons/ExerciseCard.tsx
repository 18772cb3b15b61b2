import './exercise.css';
import { CircleCheck, Eye, Lightbulb, Play, RotateCcw, ShieldOff, Square } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { type ErrorReport, toErrorReport } from '../../shared/errors';
import type { Exercise, Verdict } from '../../shared/lessons';
import { call } from '../bridge';
import { CodeField } from '../documents/CodeField';
import { MarkdownText } from '../documents/MarkdownText';
import { useSandbox } from '../sandbox/store';
import { ErrorMessage } from '../ui/ErrorMessage';
import { IconButton } from '../ui/IconButton';
import { Spinner } from '../ui/Spinner';
import { type LessonTab, requestOf } from './checks';
import { keyOf, record, showProgress, useProgress } from './progress';
import { VerdictView } from './VerdictView';
import { perform, type Work } from './work';

interface Props {
  tab: LessonTab;
  course: string;
  exercise: Exercise;
}

export function ExerciseCard(props: Props): ReactNode {
  // A verdict and an open solution go with a reset.
  const resets = useProgress((state) => state.resets);
  return <Card key={resets} {...props} />;
}

function Card({ tab, course, exercise }: Props): ReactNode {
  const { id, title, start, hints, solution } = exercise;
  const progress = useProgress(({ kept }) => kept?.get(keyOf(course, id)));
  const { code = start, hintsShown = 0, solvedAt } = progress ?? {};
  const [work, setWork] = useState<Work>();
  const [outcome, setOutcome] = useState<{ verdict?: Verdict; error?: ErrorReport }>({});
  const [showsSolution, setShowsSolution] = useState(false);
  const stop = work?.stop;
  // Nobody would see the verdict. Stopping what has ended does nothing.
  useEffect(() => stop, [stop]);

  const edit = (text: string): void => record(course, id, { code: text === start ? null : text });

  async function check(changes?: { noSandbox: true }): Promise<void> {
    if (work) return;
    const request = { ...requestOf(tab), ...changes, exercise: id, code };
    try {
      const { verdict, progress } = await perform('Checking', setWork, (id) =>
        call('lessons.attempt', { id, ...request }),
      );
      showProgress(course, id, { attempts: progress.attempts, solvedAt: progress.solvedAt });
      setOutcome({ verdict });
      if (changes) useSandbox.setState({ waived: true });
    } catch (failure) {
      const error = toErrorReport(failure);
      setOutcome(error.code === 'cancelled' ? {} : { error });
    }
  }

  function toggleSolution(): void {
    if (!showsSolution) record(course, id, { sawSolution: true });
    setShowsSolution(!showsSolution);
  }

  return (
    <section className="exercise" aria-label={`Exercise: ${title}`} data-solved={!!solvedAt}>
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
          onClick={() => {
            edit(start);
            setOutcome({});
          }}
        />
      </header>
      <CodeField
        label={`Your answer: ${title}`}
        code={code}
        onChange={edit}
        onRun={() => void check()}
      />
      <div className="button-row">
        <button className="button primary" onClick={work ? work.stop : () => void check()}>
          {work ? <Square /> : <Play />}
          {work ? 'Stop' : 'Check'}
        </button>
        {hints.length > 0 && (
          <button
            className="button quiet"
            aria-disabled={hintsShown >= hints.length}
            onClick={() =>
              hintsShown < hints.length && record(course, id, { hintsShown: hintsShown + 1 })
            }
          >
            <Lightbulb />
            {hintsShown === 0
              ? 'Hint'
              : hintsShown < hints.length
                ? 'Another hint'
                : 'No more hints'}
          </button>
        )}
        <button className="button quiet" aria-expanded={showsSolution} onClick={toggleSolution}>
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
        {outcome.verdict && <VerdictView verdict={outcome.verdict} />}
        {outcome.error && (
          <ErrorMessage error={outcome.error}>
            {outcome.error.code === 'no-sandbox' && (
              <button
                className="button tone-danger"
                onClick={() => void check({ noSandbox: true })}
              >
                <ShieldOff />
                Check without a sandbox…
              </button>
            )}
          </ErrorMessage>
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
