import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { dataPath } from '../store/folders';
import { StoredSession } from './session';

test('a failed write is reported once, loses nothing, and is made up for', () => {
  const session = new StoredSession();
  const window = { width: 900, height: 600, maximized: false };
  session.onFailure = vi.fn();
  session.change({ window });
  session.flush();
  // A file in the data folder's place fails a write even for root.
  const [folder, aside] = [dataPath(), `${dataPath()}-aside`];
  renameSync(folder, aside);
  writeFileSync(folder, '');

  session.change({ window: { ...window, width: 1000 } });
  expect([session.flush(), session.flush()]).toEqual([false, false]);
  expect(session.onFailure).toHaveBeenCalledOnce();

  rmSync(folder);
  renameSync(aside, folder);
  expect(session.flush()).toBe(true);
  expect(new StoredSession().read().window?.width).toBe(1000);
});
