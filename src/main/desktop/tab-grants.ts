import { basename } from 'node:path';
import type { Grants } from '../../shared/access';
import { NO_GRANTS, type Subject, toGrants } from '../../shared/tab-access';
import { GrantedAccess } from '../keeping/granted-access';
import { rememberedFor, setRemembered } from '../keeping/remembered-grants';
import { withoutCredentials } from '../modules/source';
import type { ChosenFiles } from './chosen-files';
import type { OpenPages } from './open-pages';

const projectSubject = (root: string): Subject => ({
  kind: 'project',
  name: basename(root),
  location: root,
});

/** Each tab's grants. A run takes them from here, and never from the page. */
export class TabGrants {
  private readonly byTab = new Map<string, GrantedAccess>();
  private readonly unbound = new Set<string>();

  constructor(
    private readonly files: ChosenFiles,
    private readonly pages: OpenPages,
  ) {}

  of(tabId: string): GrantedAccess {
    const access = this.byTab.get(tabId) ?? new GrantedAccess();
    this.byTab.set(tabId, access);
    return access;
  }

  /** Brings a tab's grants in line with the script or the commit that it now shows. */
  bind(tabId: string, scriptPath: string | undefined): GrantedAccess {
    const access = this.of(tabId);
    const subject = this.subjectOf(tabId, scriptPath);
    if (subject && !this.unbound.has(tabId)) access.bind(subject);
    return access;
  }

  /** From now on the tab's grants are the project's, and can be remembered for it. */
  bindProject(tabId: string, root: string): GrantedAccess {
    const access = this.of(tabId);
    if (!this.unbound.has(tabId)) access.bind(projectSubject(root));
    return access;
  }

  /** Those of its tab, or without one those that are remembered for it. */
  ofProject(root: string, tabId?: string): Grants {
    if (tabId !== undefined) return this.bindProject(tabId, root).grants;
    return toGrants(rememberedFor(projectSubject(root)) ?? NO_GRANTS);
  }

  /** A past run gets the access that it had, not what has been remembered for its script since. */
  neverBind(tabId: string): GrantedAccess {
    this.unbound.add(tabId);
    return this.of(tabId);
  }

  forget(subject: Subject): void {
    setRemembered(subject, undefined);
    for (const access of this.byTab.values()) access.forget(subject);
  }

  close(tabId: string): void {
    this.byTab.delete(tabId);
    this.unbound.delete(tabId);
  }

  private subjectOf(tabId: string, scriptPath: string | undefined): Subject | undefined {
    if (scriptPath !== undefined) {
      this.files.assertChosen(scriptPath);
      return { kind: 'script', name: basename(scriptPath), location: scriptPath };
    }
    const page = this.pages.find(tabId)?.page;
    if (!page) return undefined;
    const location = `${withoutCredentials(page.origin)} ${page.path}`.trim();
    return { kind: 'module', name: page.name, location, commit: page.commit };
  }
}
