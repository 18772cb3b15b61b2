import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import type { Value } from '../../shared/value';
import { CopyButton } from '../ui/CopyButton';
import { Notices } from '../ui/Notices';
import { ExportMenu } from './ExportMenu';
import { hexDump } from './hex-dump';
import { cellText, exactText, sizeOf } from './value-text';

/** Laying out more would stall the window. */
const MAX_SHOWN_LENGTH = 200_000;

function fullText(value: Value): string {
  if (value.type === 'binary') return hexDump(value.literal, MAX_SHOWN_LENGTH);
  const isReadable = value.type === 'filesize' || value.type === 'duration';
  return isReadable ? `${cellText(value)}\n${value.literal}` : exactText(value);
}

export function ScalarView({ value, focused }: { value: Value; focused: boolean }): ReactNode {
  const body = useRef<HTMLPreElement>(null);
  const [text, size] = useMemo(() => [fullText(value), sizeOf(value)], [value]);
  useEffect(() => {
    if (focused) body.current?.focus();
  }, [focused]);
  const isPartial = text.length > MAX_SHOWN_LENGTH;
  return (
    <>
      <div className="value-bar">
        <span className="muted truncate">{size}</span>
        <span className="push-right" />
        <CopyButton label="Copy the value" text={exactText(value)} />
        <ExportMenu value={() => value} />
      </div>
      <Notices
        messages={isPartial ? ['Only the start is drawn. Copy or export it for the rest.'] : []}
      />
      <pre ref={body} className="value-scalar" data-type={value.type} tabIndex={0}>
        {text.slice(0, MAX_SHOWN_LENGTH)}
      </pre>
    </>
  );
}
