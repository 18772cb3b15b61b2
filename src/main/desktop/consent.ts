import type { BrowserWindow } from 'electron';
import type { AccessWish } from '../../shared/access';
import { TidepoolError } from '../../shared/errors';
import type { InspectSettings } from '../../shared/module-page';
import type { ModuleAddress } from '../../shared/run-request';
import { describeGrants, NO_GRANTS, toGrants } from '../../shared/tab-access';
import type { StoredShelf } from '../explore/shelf';
import { withGrants } from '../keeping/granted-access';
import { setTrusted } from '../keeping/trusted-projects';
import { checkGrants } from '../sandbox/grants';
import { listShells } from '../shells/catalog';
import { isTrusted } from './assert-trusted';
import type { ChosenFiles } from './chosen-files';
import { localLocation } from './local-source';
import {
  askToGrant,
  askToReadLocally,
  askToRunUnsandboxed,
  askToTrustProject,
  cancelled,
} from './questions';

/** A call is only the page's claim. Whatever widens its reach needs the user's own word. */
export class Consent {
  private unsandboxedUntilQuit = false;
  private readonly projectQuestions = new Map<string, Promise<boolean>>();

  constructor(
    private readonly window: BrowserWindow,
    private readonly files: ChosenFiles,
    private readonly shelf: StoredShelf,
  ) {}

  async toRead(address: ModuleAddress): Promise<void> {
    for (const source of address.with ?? []) await this.toRead({ source });
    const location = localLocation(address);
    if (location === undefined || this.files.allowsModule(location)) return;
    // Only a module that the user has opened gets onto the shelf.
    const openedBefore = this.shelf
      .modules()
      .some((kept) => localLocation(kept.address) === location);
    if (!openedBefore && !(await askToReadLocally(this.window, location))) {
      throw cancelled();
    }
    this.files.allowModulesIn(location);
  }

  /** Asks once for each folder, ever. Nothing of a project is fetched, parsed or run before this. */
  async toRunProject(root: string): Promise<void> {
    if (isTrusted(root)) return;
    // Several views can come to need it at once.
    const answer =
      this.projectQuestions.get(root) ??
      askToTrustProject(this.window, root).finally(() => this.projectQuestions.delete(root));
    this.projectQuestions.set(root, answer);
    if (!(await answer)) throw cancelled();
    setTrusted(root, true);
  }

  async toGrant(
    wishes: AccessWish[],
    { shareNet = false, draftFolder }: { shareNet?: boolean; draftFolder?: string } = {},
  ): Promise<void> {
    const grants = { ...withGrants(NO_GRANTS, wishes), shareNet };
    const lines = describeGrants(grants);
    if (draftFolder) lines.push(`Work in a copy of ${draftFolder}`);
    if (!(await askToGrant(this.window, lines, checkGrants(toGrants(grants))))) {
      throw cancelled();
    }
  }

  async toRun(
    subject: string,
    { nuVersion, noSandbox, project }: InspectSettings & { project?: string },
  ): Promise<void> {
    if (project !== undefined) await this.toRunProject(project);
    if (nuVersion && /[\\/]/.test(nuVersion)) await assertAddedShell(nuVersion);
    if (!noSandbox || this.unsandboxedUntilQuit) return;
    const answer = await askToRunUnsandboxed(this.window, subject);
    if (answer === 'no') throw new TidepoolError('no-sandbox', 'Nothing ran: you cancelled.');
    this.unsandboxedUntilQuit = answer === 'until-quit';
  }
}

async function assertAddedShell(path: string): Promise<void> {
  const { entries } = await listShells({ freshness: 'offline' });
  if (entries.some(({ id }) => id === path)) return;
  throw new TidepoolError('bad-version', `${path} is not a Nushell that you added.`, {
    hint: 'Add it in the Versions view first.',
  });
}
