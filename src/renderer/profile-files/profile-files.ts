import { exportProfile } from '../../shared/profile-export';
import { call } from '../bridge';
import { newRun, profileOf } from '../runs/run-state';
import { useRuns } from '../runs/store';
import { addTab } from '../tabs/store';
import type { ProfileTab, ScriptTab } from '../tabs/tab';

const ENDINGS = { json: 'profile.json', speedscope: 'speedscope.json', trace: 'trace.json' };

const stemOf = (name: string): string => name.replace(/^Past: |(\.profile)?\.(nu|json)$/g, '');

export async function saveProfile(
  id: string,
  name: string,
  format: keyof typeof ENDINGS,
): Promise<void> {
  const profile = profileOf(useRuns.getState()[id]);
  if (!profile) return;
  const text = exportProfile(profile, format, name);
  await call('profiles.save', { suggestion: `${stemOf(name)}.${ENDINGS[format]}`, text });
}

export async function saveInstrumented({ name, text, options }: ScriptTab): Promise<void> {
  const script = await call('profiles.instrument', {
    text,
    blocks: options?.blocks,
    echo: options?.echo,
  });
  await call('profiles.save', { suggestion: `${stemOf(name)}.timed.nu`, text: script });
}

/** Shows a saved profile as if its run had just ended. */
export async function openProfile(): Promise<void> {
  const opened = await call('profiles.open');
  if (!opened) return;
  const { name, profile } = opened;
  const { exitCode, totalMs, nuVersion } = profile;
  const { id } = addTab<ProfileTab>({ kind: 'profile', name, nuVersion });
  useRuns.setState({
    [id]: { ...newRun(id), result: { outcome: 'exited', exitCode, totalMs, profile } },
  });
}
