import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useId } from 'react';
import type { Block } from '../../shared/profile';
import type { CapturedValue } from '../../shared/value';
import { IconButton } from '../ui/IconButton';
import { Segments } from '../ui/Segments';
import { summarise } from './value-text';

/** A script can have thousands of blocks, so only this many on each side are drawn. */
const NEIGHBOURS = 30;

interface Props {
  values: CapturedValue[];
  shown: CapturedValue;
  blocks: Block[];
  onChoose: (value: CapturedValue | undefined) => void;
}

function codeOf({ source }: CapturedValue, blocks: Block[]): string | undefined {
  if (source.kind === 'step') return source.index > 0 ? `| ${source.code}` : source.code;
  return source.kind === 'block' ? blocks[source.index]?.label : undefined;
}

/** The blocks of a script, or the steps of a pipeline, to move along. */
export function ValueSequence({ values, shown, blocks, onChoose }: Props): ReactNode {
  const id = useId();
  const { kind } = shown.source;
  const sequence = values.filter(({ source }) => source.kind === kind);
  const at = sequence.indexOf(shown);
  const first = Math.max(0, at - NEIGHBOURS);

  useEffect(() => {
    document.getElementById(`${id}-${at}`)?.scrollIntoView({ inline: 'nearest', block: 'nearest' });
  }, [id, at, kind]);

  function onKeyDown(event: KeyboardEvent): void {
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: sequence.length - 1 }[
      event.key
    ];
    if (to === undefined) return;
    event.preventDefault();
    onChoose(sequence[to] ?? shown);
  }

  return (
    <>
      {sequence.length < values.length && (
        <div className="value-bar">
          <Segments
            label="Values of"
            choices={{ step: 'Steps', block: 'Blocks' }}
            value={kind === 'step' ? 'step' : 'block'}
            onChange={(next) => onChoose(values.find(({ source }) => source.kind === next))}
          />
          <span className="muted push-right">
            {at + 1} of {sequence.length}
          </span>
        </div>
      )}
      <div className="value-sequence">
        <IconButton
          icon={ChevronLeft}
          label={`Previous ${kind}`}
          disabled={at === 0}
          onClick={() => onChoose(sequence[at - 1])}
        />
        <div
          role="listbox"
          aria-label={kind === 'step' ? 'Steps of the pipeline' : 'Values of the blocks'}
          aria-orientation="horizontal"
          aria-activedescendant={`${id}-${at}`}
          tabIndex={0}
          onKeyDown={onKeyDown}
        >
          {sequence.slice(first, at + NEIGHBOURS).map((value, offset) => (
            <div
              key={first + offset}
              id={`${id}-${first + offset}`}
              role="option"
              aria-selected={value === shown}
              title={codeOf(value, blocks)}
              onClick={() => onChoose(value)}
            >
              <code className="truncate">{codeOf(value, blocks)}</code>
              <small className="truncate muted">{summarise(value)}</small>
            </div>
          ))}
        </div>
        <IconButton
          icon={ChevronRight}
          label={`Next ${kind}`}
          disabled={at === sequence.length - 1}
          onClick={() => onChoose(sequence[at + 1])}
        />
      </div>
    </>
  );
}
