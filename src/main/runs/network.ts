import type { Contact } from '../../shared/access';
import { allModules } from '../modules/module';
import { mentionsNetwork } from '../nu/network-use';
import type { Gate } from '../sandbox/network/gate';
import type { Job } from './job';
import type { Stage } from './stage';

function mayUseNetwork({ program, modules }: Job): boolean {
  if (program.kind === 'generated' ? program.helper : program.kind === 'script' && program.isServed)
    return false;
  return (
    program.kind === 'repl' ||
    (program.kind === 'script' && mentionsNetwork(program.text)) ||
    allModules(modules).some(({ usesNetwork }) => usesNetwork)
  );
}

/**
 * The proxy is for a run that is granted hosts. With none it refuses everything, but can then name
 * the host that was wanted; as it slows the start, that is only for code that looks like wanting one.
 */
export function needsProxy(job: Job): boolean {
  const { net: hosts = [], shareNet } = job.grants;
  return !job.noSandbox && !shareNet && (hosts.length > 0 || mayUseNetwork(job));
}

export async function openNetwork(
  job: Job,
  stage: Stage,
  onContact: (contact: Contact) => void,
): Promise<Gate | undefined> {
  if (!needsProxy(job)) return undefined;
  const { openGate } = await import('../sandbox/network/gate');
  const gate = await openGate({
    hosts: job.grants.net ?? [],
    scratch: stage.scratch,
    remapsPaths: stage.remapsPaths,
    onContact,
  });
  stage.mounts.push(...gate.mounts);
  return gate;
}
