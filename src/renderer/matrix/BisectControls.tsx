import { type ReactNode, useEffect } from 'react';
import { counted } from '../../shared/format-count';
import { groupResults } from '../../shared/matrix';
import { attempt } from '../notifications/store';
import type { ScriptTab } from '../tabs/tab';
import { isInstalled, loadVersions, useVersions } from '../versions/store';
import { resultsOf } from './job';
import { JobForm } from './JobForm';
import { runBisection, type TabMatrix, updateMatrix } from './store';

export function BisectControls({ tab, state }: { tab: ScriptTab; state: TabMatrix }): ReactNode {
  const { entries, looking, error } = useVersions();
  useEffect(() => attempt(loadVersions('cached')), []);
  const releases = entries.filter((entry) => entry.state !== 'custom');
  const installed = releases.filter(isInstalled);
  // A run across versions has already shown where to look.
  const [usual, other] = groupResults(state.matrix ? resultsOf(state.matrix) : []);
  const bad = state.bad ?? other?.results[0].nuVersion ?? installed[0]?.version;
  const older =
    installed.length > 1 ? installed.at(-1) : releases.find(({ version }) => version !== bad);
  const good = state.good ?? (other && usual?.results[0].nuVersion) ?? older?.version;
  const ends = good && bad && good !== bad ? { good, bad } : undefined;

  function forecast(): string {
    if (looking) return 'Counting versions…';
    if (!ends) return error?.message ?? 'Choose two different versions.';
    const places = [good, bad].map((end) => releases.findIndex(({ version }) => version === end));
    const span = releases.slice(Math.min(...places), Math.max(...places) + 1);
    const missing = (some: typeof span): number =>
      some.filter((entry) => !isInstalled(entry)).length;
    const inside = missing(span.slice(1, -1));
    const downloads = missing(span) - inside + Math.ceil(Math.log2(inside + 1));
    return `${counted(span.length, 'version')}, ${downloads > 0 ? `at most ${counted(downloads, 'download')}` : 'no downloads'}`;
  }

  return (
    <JobForm
      tabId={tab.id}
      state={state}
      action="Find the change"
      onStart={ends && (() => runBisection(tab, ends))}
      forecast={forecast()}
    >
      <div className="bisect-ends">
        {(['good', 'bad'] as const).map((end) => (
          <label key={end} className="check">
            {end === 'good' ? 'Good' : 'Bad'}
            <select
              className="field"
              aria-label={end === 'good' ? 'Good version' : 'Bad version'}
              value={{ good, bad }[end]}
              onChange={({ target }) => updateMatrix(tab.id, { good, bad, [end]: target.value })}
            >
              {releases.map(({ version }) => (
                <option key={version}>{version}</option>
              ))}
            </select>
          </label>
        ))}
      </div>
    </JobForm>
  );
}
