import { TidepoolError } from '../../shared/errors';
import type { ServedScript, ServerState } from '../../shared/language-ipc';
import { Server } from './server';
import {
  type Attempt,
  attemptsFor,
  covers,
  type Surroundings,
  surroundingsOf,
} from './surroundings';

const MAX_CRASHES_IN_A_ROW = 5;
const TIMING = { patienceMs: 10_000, firstBackOffMs: 250, idleMs: 300_000 };

/** Keeps a server going for one script: starts it on demand, replaces it, and ends it when idle. */
export class LanguageSession {
  /** The server was started without the script's modules. */
  lacksModules = false;

  private server?: Server;
  private surroundings?: Surroundings;
  private state: ServerState = { kind: 'idle' };
  private queue: Promise<unknown> = Promise.resolve();
  private crashes = 0;
  private latest?: ServedScript;
  private timer?: NodeJS.Timeout;
  private isClosed = false;

  constructor(
    private readonly onState: (state: ServerState) => void,
    private readonly timing = TIMING,
  ) {}

  /** Replaces the server if it cannot see what `script` needs. */
  adapt(script: ServedScript, retry = false): Promise<void> {
    return this.inTurn(async () => {
      const fellShort = this.lacksModules || this.state.kind === 'unavailable';
      const suits = this.surroundings && covers(this.surroundings, surroundingsOf(script));
      if (suits && !(retry && fellShort)) return;
      this.crashes = 0;
      await this.retire();
    });
  }

  /** Nothing if there is no server now, or if it crashes or answers nonsense. */
  ask<T>(
    script: ServedScript,
    question: (server: Server) => T | Promise<T>,
  ): Promise<T | undefined> {
    return this.inTurn(async () => {
      // The text that made it give up may have been the cause.
      const deservesAnotherTry =
        this.crashes >= MAX_CRASHES_IN_A_ROW && script.text !== this.latest?.text;
      this.latest = script;
      if (this.state.kind === 'idle' || deservesAnotherTry) await this.start(script);
      const { server } = this;
      if (!server) return undefined;
      this.after(this.timing.idleMs, () => this.retire());
      try {
        await server.setText(script.text);
        const answer = await question(server);
        this.crashes = 0;
        return answer;
      } catch {
        return undefined;
      }
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.server?.stop();
    await this.inTurn(() => this.retire());
  }

  /** Any message cuts a search for references short, so the server gets one at a time. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }

  private after(delayMs: number, work: () => Promise<void>): void {
    clearTimeout(this.timer);
    const timer = setTimeout(
      () => void this.inTurn(async () => (this.timer === timer ? work() : undefined)),
      delayMs,
    );
    this.timer = timer;
  }

  private async start(script: ServedScript): Promise<void> {
    if (this.state.kind === 'idle') this.setState({ kind: 'starting' });
    this.surroundings = surroundingsOf(script);
    let reason = '';
    for (const attempt of await attemptsFor(script)) {
      if (this.isClosed) return;
      const server = (this.server = new Server(attempt.script, this.timing.patienceMs));
      try {
        await server.initialize();
        return this.adopt(server, attempt, reason);
      } catch (error) {
        this.server = undefined;
        if (!(error instanceof TidepoolError)) return this.backOff();
        // It is only the server that is offline, so such a message would mislead.
        reason =
          error.report.code === 'network' ? 'They are not on this machine yet.' : error.message;
        if (['no-sandbox', 'usage'].includes(error.report.code)) break;
      }
    }
    this.setState({ kind: 'unavailable', reason });
  }

  private adopt(server: Server, { lacks }: Attempt, reason: string): void {
    this.lacksModules = lacks !== undefined;
    const missing = lacks === 'version' ? 'its own Nushell and any modules' : 'its modules';
    const shortfall = lacks && `Checked without ${missing} until a run has them. ${reason}`;
    this.setState({ kind: 'ready', nuVersion: server.nuVersion, shortfall });
    void server.ended.then(() => {
      if (this.server !== server) return;
      this.server = undefined;
      this.backOff();
    });
  }

  private backOff(): void {
    this.cancelTimer();
    if (this.isClosed) return;
    if (++this.crashes >= MAX_CRASHES_IN_A_ROW) {
      const reason = 'The language server keeps crashing on this text. An edit starts it again.';
      return this.setState({ kind: 'unavailable', reason });
    }
    this.setState({ kind: 'restarting' });
    this.after(this.timing.firstBackOffMs * 2 ** (this.crashes - 1), async () => {
      if (this.latest) await this.start(this.latest);
    });
  }

  private async retire(): Promise<void> {
    const { server } = this;
    this.cancelTimer();
    this.server = undefined;
    server?.stop();
    await server?.ended;
    if (this.state.kind !== 'idle') this.setState({ kind: 'idle' });
  }

  private cancelTimer(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private setState(state: ServerState): void {
    this.state = state;
    if (!this.isClosed) this.onState(state);
  }
}
