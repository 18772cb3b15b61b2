import { dirname } from 'node:path';
import { PassThrough } from 'node:stream';
import { pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  type MessageConnection,
  ResponseError,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-jsonrpc/node';
import { TidepoolError } from '../../shared/errors';
import type { ServedScript } from '../../shared/language-ipc';
import type { PathMapping, StartedEvent } from '../../shared/run-events';
import { type Run, startRun } from '../runs/run';
import { compareVersions } from '../shells/requirement';
import { type Coordinates, driftingCoordinates, utf16Coordinates } from './coordinates';
import { initialized, published, type ServerDiagnostic } from './protocol';

const OLDEST_WITH_SERVER = '0.87.0';
const OLDEST_COUNTING_UTF16 = '0.99.0';
/** A completer that prints without end must not fill the app's memory. */
const MAX_ANSWER_BYTES = 64_000_000;

export function assertHasServer(nuVersion: string): void {
  if (compareVersions(nuVersion, OLDEST_WITH_SERVER) < 0)
    throw new TidepoolError('usage', `Nushell ${nuVersion} has no language server.`);
}

/** One `nu --lsp` in its sandbox, with one script open. Ask it one thing at a time. */
export class Server {
  nuVersion = '';
  scriptPath = '';
  uri = '';
  paths: PathMapping[] = [];
  text = '';
  coordinates: Coordinates = utf16Coordinates('');
  /** For the text that it was last given. */
  diagnostics: ServerDiagnostic[] = [];
  /** Settles when nothing of it is left. */
  readonly ended: Promise<unknown>;

  private readonly run: Run;
  private readonly connection: MessageConnection;
  private readonly started: Promise<StartedEvent>;
  private readonly waiting = new Set<() => void>();
  private hasEnded = false;
  private capabilities: Record<string, unknown> = {};
  private revision = 0;
  private answerBytes = 0;
  private onPublished?: () => void;

  constructor(
    { nuVersion, project, ...script }: ServedScript,
    private readonly patienceMs: number,
  ) {
    const [stdin, stdout] = [new PassThrough(), new PassThrough()];
    const reader = new StreamMessageReader(stdout);
    // Its timer for half a message would outlive the server.
    reader.partialMessageTimeout = 0;
    this.connection = createMessageConnection(reader, new StreamMessageWriter(stdin));
    this.connection.onError(() => this.stop());
    this.connection.onNotification('textDocument/publishDiagnostics', (given: unknown) => {
      this.diagnostics = published.safeParse(given).data?.diagnostics ?? [];
      this.onPublished?.();
    });
    this.connection.listen();

    let announce: (event: StartedEvent) => void;
    this.run = startRun(
      {
        target: { kind: 'script', ...script, args: [], languageServer: true },
        nuVersion,
        project,
        freshness: 'offline',
      },
      { stdin },
      (event) => {
        if (event.type === 'started') announce(event);
        if (event.type !== 'output' || event.stream !== 'stdout') return;
        this.answerBytes += event.data.length;
        if (this.answerBytes > MAX_ANSWER_BYTES) this.stop();
        else stdout.write(event.data);
      },
    );
    this.started = new Promise((resolve) => (announce = resolve));
    this.ended = this.run.result.then(() => {
      this.hasEnded = true;
      for (const giveUp of this.waiting) giveUp();
      this.connection.dispose();
    });
  }

  /** Throws a `TidepoolError` if there can be no such server, and another error if it crashed. */
  async initialize(): Promise<void> {
    try {
      await this.handshake(await this.unlessEnded(this.started));
    } catch (error) {
      this.stop();
      const result = await this.run.result;
      if (result.outcome !== 'error') throw error;
      throw TidepoolError.from(result.error);
    }
  }

  offers(capability: string): boolean {
    return Boolean(this.capabilities[capability]);
  }

  /** Resolves when `diagnostics` and `coordinates` are those of `text`. */
  async setText(text: string): Promise<void> {
    const isOpen = this.revision > 0;
    if (isOpen && text === this.text) return;
    const drifts = compareVersions(this.nuVersion, OLDEST_COUNTING_UTF16) < 0;
    this.text = text;
    this.coordinates = (drifts ? driftingCoordinates : utf16Coordinates)(text);
    const { served } = this.coordinates;
    const textDocument = { uri: this.uri, version: ++this.revision };
    const checked = new Promise<void>((resolve) => (this.onPublished = resolve));
    await (isOpen
      ? this.connection.sendNotification('textDocument/didChange', {
          textDocument,
          contentChanges: [{ text: served }],
        })
      : this.connection.sendNotification('textDocument/didOpen', {
          textDocument: { ...textDocument, languageId: 'nushell', text: served },
        }));
    await this.inTime(checked);
  }

  /** Null if the server declines, as it does for references to what has no name. */
  request(method: string, parameters: object): Promise<unknown> {
    const answer = this.connection.sendRequest(method, parameters).catch((error: unknown) => {
      if (error instanceof ResponseError) return null;
      throw error;
    });
    return this.inTime(answer);
  }

  stop(): void {
    this.run.stop();
  }

  private async handshake({ nuVersion, scriptPath = '', paths = [] }: StartedEvent): Promise<void> {
    assertHasServer(nuVersion);
    this.nuVersion = nuVersion;
    this.scriptPath = scriptPath;
    this.uri = pathToFileURL(scriptPath).href;
    this.paths = paths;
    const answer = await this.request('initialize', {
      processId: null,
      capabilities: {},
      // Without one it finds no references. It sees nothing there but the script and its imports.
      workspaceFolders: [{ uri: pathToFileURL(dirname(scriptPath)).href, name: 'script' }],
    });
    this.capabilities = initialized.parse(answer).capabilities;
    await this.connection.sendNotification('initialized', {});
  }

  /** A server that does not answer is ended, which counts as a crash. */
  private inTime<T>(answer: Promise<T>): Promise<T> {
    this.answerBytes = 0;
    const timer = setTimeout(() => this.stop(), this.patienceMs);
    return this.unlessEnded(answer).finally(() => clearTimeout(timer));
  }

  private unlessEnded<T>(answer: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(new Error('The language server ended.'));
      if (this.hasEnded) giveUp();
      this.waiting.add(giveUp);
      void answer.then(resolve, reject).finally(() => this.waiting.delete(giveUp));
    });
  }
}
