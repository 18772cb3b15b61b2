import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CallGraph } from '../../shared/call-graph';
import { counted } from '../../shared/format-count';

interface Props {
  graph: CallGraph;
  onOpen: (place: CallGraph['problems'][number]) => void;
}

/** The files that did not parse, folded into a line so that the drawing keeps its room. */
export function Problems({ graph: { problems, nuVersion }, onOpen }: Props): ReactNode {
  if (problems.length === 0) return null;
  const files = new Set(problems.map(({ file }) => file));
  return (
    <div className="notice graph-problems" role="note">
      <TriangleAlert className="tone-warning" />
      <details>
        <summary>
          Calls may be missing: Nushell {nuVersion} finds errors in {counted(files.size, 'file')}.
        </summary>
        <ul>
          {problems.map((problem, index) => (
            <li key={index}>
              <button className="link" onClick={() => onOpen(problem)}>
                {problem.file}:{problem.line}
              </button>{' '}
              {problem.message}
            </li>
          ))}
        </ul>
      </details>
    </div>
  );
}
