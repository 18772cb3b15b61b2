import { BookMarked, FilePlus, FolderOpen } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { type ErrorReport, toErrorReport } from '../../shared/errors';
import { CommandIcon, CommandRow } from '../commands/CommandButton';
import { Gallery } from '../tour/Gallery';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Pane } from '../ui/Pane';
import { ProgressLine } from '../ui/ProgressLine';
import { CourseSection } from './CourseSection';
import { loadCourses, openCourse, useCourses } from './courses';
import './lessons.css';

export function LearnView(): ReactNode {
  const { courses, error, opening } = useCourses();
  useEffect(() => {
    // A teacher may have changed the files meanwhile.
    const reload = (): void => void loadCourses();
    reload();
    window.addEventListener('focus', reload);
    return () => window.removeEventListener('focus', reload);
  }, []);
  const tools = (
    <>
      <CommandIcon command="lessons.new" icon={FilePlus} />
      <CommandIcon command="lessons.openFolder" icon={FolderOpen} />
    </>
  );
  return (
    <Pane title="Learn" tools={tools}>
      <SourceField />
      {opening && <ProgressLine progress={opening.progress} onCancel={opening.stop} />}
      <div className="side-list learn">
        <CommandRow command="reference.open" icon={BookMarked} />
        {error && <ErrorMessage error={error} />}
        {!courses && !error && <p className="side-note">Reading the courses…</p>}
        {courses?.map((course) => (
          <CourseSection key={course.key} course={course} />
        ))}
        <Gallery />
      </div>
    </Pane>
  );
}

function SourceField(): ReactNode {
  const [source, setSource] = useState('');
  const [error, setError] = useState<ErrorReport>();
  function open(): void {
    setError(undefined);
    openCourse({ source: source.trim() }).then(
      () => setSource(''),
      (failure: unknown) => setError(toErrorReport(failure)),
    );
  }
  return (
    <div className="module-search course-source">
      <input
        className="field"
        aria-label="Open a course"
        placeholder="Open a course: owner/repo"
        spellCheck={false}
        value={source}
        onChange={({ target }) => {
          setSource(target.value);
          setError(undefined);
        }}
        onKeyDown={({ key }) => key === 'Enter' && source.trim() && open()}
      />
      {error && error.code !== 'cancelled' && <ErrorMessage error={error} />}
    </div>
  );
}
