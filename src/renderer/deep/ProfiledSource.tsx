import './deep.css';
import { ArrowLeft } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { lastName } from '../access/summary';
import { useEditor } from '../editor/store';
import { SourceViewer } from '../editor/SourceViewer';
import { isTextOf, leaveSource, useDeepProfile, useSourcePlaces } from './store';
import { useLineHeat } from './use-line-heat';

interface Props {
  tabId: string;
  /** What `children` shows. */
  text: string | undefined;
  children: ReactNode;
}

/**
 * A script's editor, with the heat of its deep profile. For a call in a module, or in text that has
 * been edited since, the file as it ran takes the editor's place.
 */
export function ProfiledSource({ tabId, text, children }: Props): ReactNode {
  const deep = useDeepProfile(tabId);
  const editor = useEditor((state) => state.editor);
  const place = useSourcePlaces((places) => places[tabId]);
  const isInScript = place?.file === 0 && isTextOf(place, text);
  const other = place && !isInScript ? place.deep.files[place.file] : undefined;
  useLineHeat(deep, other && place ? place.file : 0);

  useEffect(() => {
    const model = editor?.getModel();
    // Until the editor of the right file has arrived.
    if (!place || !editor || !model || !isTextOf(place, model.getValue())) return;
    const line = Math.max(1, Math.min(place.line, model.getLineCount()));
    editor.setSelection({
      startLineNumber: line,
      startColumn: model.getLineFirstNonWhitespaceColumn(line),
      endLineNumber: line,
      endColumn: model.getLineMaxColumn(line),
    });
    editor.revealLineInCenterIfOutsideViewport(line);
    if (isInScript) leaveSource(tabId);
  }, [tabId, place, editor, isInScript]);

  if (!other) return children;
  return (
    <>
      <div className="source-banner" role="note">
        <button className="button quiet" onClick={() => leaveSource(tabId)}>
          <ArrowLeft /> Back to the script
        </button>
        <code className="truncate" title={other.path}>
          {lastName(other.path)}
        </code>
        <span className="muted push-right">as it ran, read-only</span>
      </div>
      <SourceViewer file={other.path} text={other.text} line={1} />
    </>
  );
}
