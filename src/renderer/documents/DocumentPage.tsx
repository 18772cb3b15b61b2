import { type ReactNode, useDeferredValue, useState } from 'react';
import { ExerciseCard } from '../lessons/ExerciseCard';
import { LessonFooter } from '../lessons/LessonFooter';
import { LessonProblems } from '../lessons/LessonProblems';
import { useLesson } from '../lessons/use-lesson';
import { attempt } from '../notifications/store';
import { RunFailure } from '../sandbox/RunFailure';
import { openScript } from '../scripts/script-files';
import type { ScriptTab } from '../tabs/tab';
import { ProgressLine } from '../ui/ProgressLine';
import { Presenter } from './Presenter';
import { RunnablePage } from './RunnablePage';
import { runPage, stopPage, updatePage, usePageStates } from './store';
import { usePlace } from './use-place';

/** Main opens it only if it is among the files that the user has chosen. */
function neighbour(path: string | undefined, href: string): string | undefined {
  const name = /^(?:\.\/)?([\w-][\w./-]*\.(?:md|nu))(#.*)?$/.exec(href)?.[1];
  return name && path && path.replace(/[^\\/]*$/, () => name);
}

export default function DocumentPage({ tab }: { tab: ScriptTab }): ReactNode {
  const { id: tabId, path } = tab;
  // Typing in the editor beside it comes first.
  const text = useDeferredValue(tab.text);
  const { running, failure, isPresenting } = usePageStates((states) => states[tabId]) ?? {};
  const lesson = useLesson({ ...tab, text });
  const stretches = lesson?.exercises.map((exercise) => ({
    ...exercise,
    content: (
      <ExerciseCard key={exercise.id} tab={tab} course={lesson.course} exercise={exercise} />
    ),
  }));
  const [scroller, setScroller] = useState<HTMLDivElement | null>(null);
  usePlace(tabId, scroller);
  const openerFor = (href: string): (() => void) | undefined => {
    const file = neighbour(path, href);
    return file ? () => attempt(openScript(file)) : undefined;
  };
  // Until then a lesson would show its exercises as plain Markdown.
  if (lesson === undefined) return null;
  return (
    <section
      className="pane document"
      aria-label="Page"
      tabIndex={-1}
      data-presenting={isPresenting}
    >
      {running && running.key === undefined && (
        <ProgressLine
          progress={running.progress ?? { message: 'Running every fence' }}
          onCancel={() => stopPage(tabId)}
        />
      )}
      {failure && failure.key === undefined && (
        <RunFailure
          error={failure.error}
          onUnsandboxed={() => void runPage({ tabId, path, text }, undefined, true)}
        />
      )}
      {lesson && !isPresenting && <LessonProblems tab={tab} outline={lesson} />}
      <div className="document-scroll" ref={setScroller} tabIndex={0}>
        <article>
          {!text.trim() && <p className="muted">This page is empty. Choose Edit to write it.</p>}
          <RunnablePage
            page={{ tabId, path, text: lesson?.text ?? text }}
            stretches={stretches}
            openerFor={openerFor}
          />
          {lesson && !isPresenting && <LessonFooter tab={tab} outline={lesson} />}
        </article>
      </div>
      {isPresenting && scroller && (
        <Presenter page={scroller} onLeave={() => updatePage(tabId, { isPresenting: false })} />
      )}
    </section>
  );
}
