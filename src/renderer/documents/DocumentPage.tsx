import './documents.css';
import { type ReactNode, useDeferredValue, useState } from 'react';
import { ExerciseCard } from '../lessons/ExerciseCard';
import { LessonFooter, LessonProblems } from '../lessons/LessonNotes';
import { useLesson } from '../lessons/use-lesson';
import { attempt } from '../notifications/store';
import { openScript } from '../scripts/script-files';
import type { ScriptTab } from '../tabs/tab';
import { ErrorMessage } from '../ui/ErrorMessage';
import { ProgressLine } from '../ui/ProgressLine';
import { Presenter } from './Presenter';
import { RunnablePage } from './RunnablePage';
import { stopPage, updatePage, usePageStates } from './store';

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
  const openerFor = (href: string): (() => void) | undefined => {
    const file = neighbour(path, href);
    return file ? () => attempt(openScript(file)) : undefined;
  };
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
      {failure && failure.key === undefined && <ErrorMessage error={failure.error} />}
      {lesson && <LessonProblems tab={tab} outline={lesson} />}
      <div className="document-scroll" ref={setScroller} tabIndex={0}>
        <article>
          {!text.trim() && <p className="muted">This page is empty. Choose Edit to write it.</p>}
          <RunnablePage
            page={{ tabId, path, text: lesson?.text ?? text }}
            stretches={stretches}
            openerFor={openerFor}
          />
          {lesson && <LessonFooter tab={tab} outline={lesson} />}
        </article>
      </div>
      {isPresenting && scroller && (
        <Presenter page={scroller} onLeave={() => updatePage(tabId, { isPresenting: false })} />
      )}
    </section>
  );
}
