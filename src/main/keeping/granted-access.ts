import type { AccessWish, Grants } from '../../shared/access';
import {
  NO_GRANTS,
  type PlainGrants,
  sameSubject,
  type Subject,
  type TabAccess,
  toGrants,
} from '../../shared/tab-access';
import { toErrorReport } from '../../shared/errors';
import { checkGrants } from '../sandbox/grants';
import { rememberedFor, setRemembered } from './remembered-grants';

export function withGrants(grants: PlainGrants, wishes: AccessWish[]): PlainGrants {
  return wishes.reduce(
    (all, { kind, value }) => ({ ...all, [kind]: [...new Set([...all[kind], value])] }),
    grants,
  );
}

/** What the user has granted to one tab. Whoever widens it must have the user's word. */
export class GrantedAccess {
  draftFolder?: string;
  private plain = NO_GRANTS;
  private subject?: Subject;
  private remembered = false;
  /** These live only here, in memory. */
  private readonly typedValues = new Map<string, string>();

  /** Another module or commit is other code, and starts again. A script keeps them through Save As. */
  bind(subject: Subject): void {
    const same = sameSubject(subject, this.subject);
    if (!same && this.subject?.kind === 'module') {
      this.plain = NO_GRANTS;
      this.typedValues.clear();
    }
    // What is remembered is read again, since another tab may have revoked some of it.
    if (same && !this.remembered) return;
    const kept = rememberedFor(subject);
    this.subject = subject;
    this.remembered = kept !== undefined;
    this.plain = kept ?? this.plain;
  }

  get grants(): Grants {
    const grants = toGrants(this.plain);
    const typed = [...this.typedValues].map(([name, value]) => ({ name, value }));
    return { ...grants, env: [...(grants.env ?? []), ...typed] };
  }

  describe(): TabAccess {
    const { plain: grants, draftFolder, subject, remembered } = this;
    const typedVariables = [...this.typedValues.keys()];
    return { grants, typedVariables, draftFolder, subject, remembered, warnings: this.warnings() };
  }

  /** Throws, and changes nothing, if one is bad. */
  allow(wishes: AccessWish[], shareNet = false): void {
    checkGrants(toGrants(withGrants(NO_GRANTS, wishes)));
    this.change({ ...withGrants(this.plain, wishes), shareNet: shareNet || this.plain.shareNet });
    for (const { kind, value } of wishes) if (kind === 'env') this.typedValues.delete(value);
  }

  setVariable(name: string, value: string): void {
    checkGrants({ env: [{ name, value }] });
    this.revoke({ kind: 'env', value: name });
    this.typedValues.set(name, value);
  }

  revoke(grant: AccessWish | 'shareNet'): void {
    if (grant === 'shareNet') return this.change({ ...this.plain, shareNet: false });
    const { kind, value } = grant;
    if (kind === 'env') this.typedValues.delete(value);
    this.change({ ...this.plain, [kind]: this.plain[kind].filter((each) => each !== value) });
  }

  remember(remembered: boolean): void {
    if (!this.subject) return;
    setRemembered(this.subject, remembered ? this.plain : undefined);
    this.remembered = remembered;
  }

  /** After the remembered grants of `subject` were revoked. */
  forget(subject: Subject): void {
    if (!sameSubject(subject, this.subject)) return;
    this.remembered = false;
    this.plain = NO_GRANTS;
  }

  private change(grants: PlainGrants): void {
    if (this.remembered && this.subject) setRemembered(this.subject, grants);
    this.plain = grants;
  }

  private warnings(): string[] {
    try {
      return checkGrants(this.grants);
    } catch (error) {
      // A path can vanish after it was granted, and must still be listed to be revoked.
      return [toErrorReport(error).message];
    }
  }
}
