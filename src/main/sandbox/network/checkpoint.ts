import { isIPv4, type Socket } from 'node:net';
import type { Contact } from '../../../shared/access';
import { decide, type Decision, resolveHost, type Resolver } from './decide';
import { dial } from './dial';
import { type Endpoint, formatEndpoint, hostOf } from './endpoint';
import { ProxyFailure, unreachable } from './failure';
import type { HostRule } from './rules';
import { tunnelThrough, upstreamFor } from './upstream';

/** Counted apart for allowed and refused contacts, so that a flood of one cannot hide the other. */
export const MAX_CONTACTS = 500;

export interface CheckpointOptions {
  rules: HostRule[];
  resolver: Resolver;
  /** Tidepool's own variables, which may name a proxy of the user's. */
  env: NodeJS.ProcessEnv;
  onContact: (contact: Contact) => void;
}

/** The only way from the proxy to a server: it decides, reports and dials. */
export class Checkpoint {
  private readonly allowed = new Set<string>();
  private readonly refused = new Set<string>();
  private readonly undecided = new Set<Endpoint>();

  constructor(private readonly options: CheckpointOptions) {}

  /** Rejects with a `ProxyFailure`. */
  async connect(endpoint: Endpoint, signal: AbortSignal): Promise<Socket> {
    try {
      const decision = await this.decideAndReport(endpoint);
      if (!decision.allowed) {
        const name = formatEndpoint(endpoint);
        const remedy = `Grant it by name to allow it: --allow-net ${name}`;
        throw new ProxyFailure(403, `Tidepool refused ${name}: ${decision.refusal}. ${remedy}`);
      }
      return await this.reach(endpoint, decision.checked, signal);
    } catch (error) {
      throw error instanceof ProxyFailure ? error : unreachable(endpoint, error);
    }
  }

  /** A name that is still being looked up has left the machine, so it counts as contacted. */
  reportUndecided(): void {
    for (const endpoint of this.undecided) this.report(endpoint, { allowed: true });
  }

  private async reach(
    endpoint: Endpoint,
    checked: string[] | undefined,
    signal: AbortSignal,
  ): Promise<Socket> {
    const { env, resolver } = this.options;
    const { host, port } = endpoint;
    const upstream = upstreamFor(endpoint, env);
    if (!upstream) return dial(checked ?? (await resolveHost(host, resolver)), port, signal);
    // Given the name, the user's proxy would look it up again, and might get another answer.
    const address = checked?.find(isIPv4) ?? checked?.[0];
    const authority = formatEndpoint({ host: address ? hostOf(address) : host, port });
    try {
      const socket = await dial(await resolveHost(upstream.host, resolver), upstream.port, signal);
      return await tunnelThrough(socket, upstream, authority, signal);
    } catch (error) {
      throw unreachable(endpoint, error, upstream);
    }
  }

  private async decideAndReport(endpoint: Endpoint): Promise<Decision> {
    this.undecided.add(endpoint);
    let decision: Decision = { allowed: true };
    try {
      decision = await decide(this.options.rules, endpoint, this.options.resolver);
      return decision;
    } finally {
      this.report(endpoint, decision);
    }
  }

  private report(endpoint: Endpoint, decision: Decision): void {
    if (!this.undecided.delete(endpoint)) return;
    const name = formatEndpoint(endpoint);
    const seen = decision.allowed ? this.allowed : this.refused;
    if (this.allowed.has(name) || this.refused.has(name) || seen.size >= MAX_CONTACTS) return;
    seen.add(name);
    this.options.onContact({ ...endpoint, ...(decision.allowed ? { allowed: true } : decision) });
  }
}
