import { Check, CircleDashed, CircleSlash, X } from 'lucide-react';
import { ToggleGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import { formatBytes, formatDuration } from '../../shared/format';
import { type OutputGroup, passed, ran, verdictOf } from '../../shared/matrix';
import { Spinner } from '../ui/Spinner';
import type { Job, VersionCell } from './job';

interface Props {
  job: Job;
  groups: OutputGroup[];
  shown?: string;
  onChoose: (version: string) => void;
}

function statusOf({ result, isWorking, progress }: VersionCell): [icon: ReactNode, text: string] {
  if (result && !ran(result)) return [<CircleSlash className="tone-warning" />, verdictOf(result)];
  if (result) {
    const icon = passed(result) ? (
      <Check className="tone-success" />
    ) : (
      <X className="tone-danger" />
    );
    return [icon, `${verdictOf(result)} · ${formatDuration(result.durationMs)}`];
  }
  if (!isWorking) return [<CircleDashed className="muted" />, 'not tried'];
  if (!progress) return [<Spinner />, 'running'];
  const { doneBytes, totalBytes } = progress;
  if (doneBytes === undefined) return [<Spinner />, 'preparing'];
  const amount = totalBytes
    ? `${Math.floor((100 * doneBytes) / totalBytes)}%`
    : formatBytes(doneBytes);
  return [<Spinner />, `download ${amount}`];
}

/** A tile for each version. Those with the same letter ended alike and printed the same. */
export function VersionGrid({ job, groups, shown = '', onChoose }: Props): ReactNode {
  return (
    <ToggleGroup.Root
      className="version-grid"
      type="single"
      aria-label="Results by version"
      value={shown}
      onValueChange={(version) => version && onChoose(version)}
    >
      {job.cells.map((cell) => {
        const { version, result, progress } = cell;
        const [icon, status] = statusOf(cell);
        const group = groups.findIndex(({ results }) => result && results.includes(result));
        return (
          <ToggleGroup.Item
            key={version}
            value={version}
            disabled={!result}
            title={progress?.message ?? status}
            onFocus={() => onChoose(version)}
          >
            {icon}
            <strong>{version}</strong>
            {group >= 0 && (
              <span
                className="output-letter"
                data-shade={group % 5}
                title={`Output ${groups[group]?.name}`}
              >
                {groups[group]?.name}
              </span>
            )}
            <small className="muted truncate">{status}</small>
          </ToggleGroup.Item>
        );
      })}
    </ToggleGroup.Root>
  );
}
