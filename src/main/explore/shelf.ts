import type { ModulePage } from '../../shared/module-page';
import type { ModuleAddress } from '../../shared/run-request';
import {
  EMPTY_SHELF,
  moduleKey,
  type SavedRun,
  type Shelf,
  shelfSchema,
  type ShelvedModule,
} from '../../shared/shelf';
import { mapSources } from '../modules/address';
import { withoutCredentials } from '../modules/source';
import { StoredDocument } from '../store/stored-document';

const MAX_RECENT = 10;

type Shelvable = Pick<ModulePage, 'name' | 'origin' | 'path' | 'address' | 'commit'>;

/** With no commit it is a local folder, and only the page has that as an absolute path. */
function shelve(page: Shelvable, asOpened: ModuleAddress): ShelvedModule {
  const { name, origin, path } = page;
  const address = page.commit ? asOpened : page.address;
  return { name, origin, path, address: mapSources(address, withoutCredentials) };
}

const without = (modules: ShelvedModule[], key: string): ShelvedModule[] =>
  modules.filter((each) => moduleKey(each) !== key);

/** The recent and pinned modules, which open as they were asked for, and the saved runs, which keep their commit. */
export class StoredShelf {
  private readonly document = new StoredDocument<Shelf>({
    file: 'shelf.json',
    version: 1,
    schema: shelfSchema,
    initial: () => EMPTY_SHELF,
  });

  constructor(private readonly onChange: (shelf: Shelf) => void) {}

  read(): Shelf {
    return this.document.read();
  }

  modules(): ShelvedModule[] {
    const { recent, pinned, savedRuns } = this.read();
    return [...recent, ...pinned, ...savedRuns.map(({ module }) => module)];
  }

  remember(page: Shelvable, asOpened: ModuleAddress): void {
    this.change(({ recent }) => ({
      recent: [shelve(page, asOpened), ...without(recent, moduleKey(page))].slice(0, MAX_RECENT),
    }));
  }

  pin(page: Shelvable, asOpened: ModuleAddress): void {
    this.change(({ pinned }) => ({
      pinned: [...without(pinned, moduleKey(page)), shelve(page, asOpened)],
    }));
  }

  remove(list: 'recent' | 'pinned', key: string): void {
    this.change((shelf) => ({ [list]: without(shelf[list], key) }));
  }

  /** It replaces a run of the same name. */
  saveRun(page: Shelvable, run: Omit<SavedRun, 'module'>): void {
    const saved = { ...run, module: shelve(page, page.address) };
    this.change(({ savedRuns }) => ({
      savedRuns: [...savedRuns.filter(({ name }) => name !== run.name), saved],
    }));
  }

  removeRun(name: string): void {
    this.change(({ savedRuns }) => ({ savedRuns: savedRuns.filter((run) => run.name !== name) }));
  }

  private change(changes: (shelf: Shelf) => Partial<Shelf>): void {
    this.onChange(this.document.update((shelf) => ({ ...shelf, ...changes(shelf) })));
  }
}
