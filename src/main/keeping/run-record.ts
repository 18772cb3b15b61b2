import { basename } from 'node:path';
import type { Contact } from '../../shared/access';
import type { PastRun } from '../../shared/history';
import type { TimedBlock } from '../../shared/profile';
import type { RunEvent, RunResult, StartedEvent } from '../../shared/run-events';
import type { RunRequest, RunTarget } from '../../shared/run-request';
import { chosenLimits } from '../../shared/session';
import type { TabAccess } from '../../shared/tab-access';
import { withoutCredentials } from '../modules/source';
import { OutputTail } from './output-tail';
import { mapUserText, pinTarget } from './past-request';
import { Secrets } from './secrets';

const MAX_CONTACTS = 200;

function nameOf(target: RunTarget): string {
  if (target.kind === 'script') return basename(target.path ?? target.name ?? 'script.nu');
  if (target.kind === 'shell') return 'Shell';
  return target.words[0] ?? withoutCredentials(target.module.source);
}

/** A label and code are shortened, and half a secret would not be recognised in them. */
function hideInBlocks(blocks: TimedBlock[], target: RunTarget, secrets: Secrets): TimedBlock[] {
  const lines = target.kind === 'script' ? (target.text ?? '').split('\n') : [];
  return blocks.map((block) => {
    const telling = lines
      .slice(block.startLine - 1, block.endLine)
      .find((line) => secrets.hide(line) !== line);
    return telling ? { ...block, label: secrets.hide(telling), code: undefined } : block;
  });
}

/** Follows a run's events, and makes its entry in the history. */
export class RunRecord {
  private readonly startedAt = new Date().toISOString();
  private readonly secrets: Secrets;
  private readonly tail: OutputTail;
  private readonly contacts: Contact[] = [];
  private started?: StartedEvent;

  constructor(
    private readonly request: RunRequest,
    private readonly input: string | undefined,
    private readonly access: TabAccess,
  ) {
    this.secrets = new Secrets(request.grants ?? {});
    this.tail = new OutputTail(this.secrets);
  }

  add(event: RunEvent): void {
    if (event.type === 'started') this.started = event;
    else if (event.type === 'output') this.tail.add(event.data);
    else if (event.type === 'contact' && this.contacts.length < MAX_CONTACTS)
      this.contacts.push(event);
  }

  /** Nothing for a run that never started, or for a shell, where people type what they would not keep. */
  async finish(id: string, result: RunResult): Promise<PastRun | undefined> {
    const { started, request, access } = this;
    if (!started || result.outcome === 'error' || request.target.kind === 'shell') return undefined;
    const hide = (text: string): string => this.secrets.hide(text);
    const isOwnShell = /[\\/]/.test(request.nuVersion ?? '');
    const pinned = {
      ...chosenLimits.parse(request),
      target: await pinTarget(request.target, started.modules),
      nuVersion: isOwnShell ? request.nuVersion : started.nuVersion,
      project: request.project,
      profile: request.profile,
      blocks: request.blocks,
      echo: request.echo,
      deep: request.deep,
      capture: request.capture,
    };
    return {
      id,
      name: hide(nameOf(request.target)),
      startedAt: this.startedAt,
      nuVersion: started.nuVersion,
      outcome: result.outcome,
      exitCode: result.exitCode,
      totalMs: result.totalMs,
      ...mapUserText({ request: pinned, input: this.input }, hide),
      sandboxed: started.sandboxed,
      modules: started.modules,
      grants: access.grants,
      typedVariables: access.typedVariables,
      draftFolder: access.draftFolder,
      contacts: this.contacts.map((contact) => ({ ...contact, host: hide(contact.host) })),
      blocks: hideInBlocks(result.profile?.blocks ?? [], request.target, this.secrets),
      slowedBy: result.profile?.slowedBy,
      ...this.tail.finish(),
    };
  }
}
