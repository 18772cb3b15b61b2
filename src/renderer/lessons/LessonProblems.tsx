import './lesson-page.css';
import { CircleCheck, ListChecks, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LessonOutline } from '../../shared/lessons-ipc';
import { CommandButton } from '../commands/CommandButton';
import type { ScriptTab } from '../tabs/tab';
import { ProgressLine } from '../ui/ProgressLine';
import { Prose } from '../ui/Prose';
import { useLessons } from './store';

/** For the author: slips that show as the lesson is typed, and what a check found. */
export function LessonProblems({
  tab,
  outline,
}: {
  tab: ScriptTab;
  outline: LessonOutline;
}): ReactNode {
  const { work, result } = useLessons((lessons) => lessons[tab.id]?.check) ?? {};
  const checked = result?.text === tab.text ? result : undefined;
  const { problems } = checked ?? outline;
  if (work) return <ProgressLine progress={work.progress} onCancel={work.stop} />;
  if (!checked && problems.length === 0) {
    return (
      tab.showsSource && (
        <header className="pane-header">
          <h2 className="caption">Preview</h2>
          <CommandButton command="lessons.check" icon={ListChecks} className="quiet" />
        </header>
      )
    );
  }
  return (
    <div className="lesson-problems" role="status" aria-label="The lesson’s check" tabIndex={0}>
      {problems.length === 0 && (
        <div className="notice passed">
          <CircleCheck className="tone-success" />
          On Nushell {checked?.nuVersion}, every fence runs, every solution passes and every
          starting code fails.
        </div>
      )}
      {problems.map(({ line, message, detail }, index) => (
        <div key={index} className="notice">
          <TriangleAlert className="tone-warning" />
          <div>
            Line {line}: <Prose text={message} />
            {detail && <pre>{detail}</pre>}
          </div>
        </div>
      ))}
    </div>
  );
}
