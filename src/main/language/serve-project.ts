import { PassThrough, type Readable, type Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { type Message, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node';
import { TidepoolError } from '../../shared/errors';
import type { StartedEvent } from '../../shared/run-events';
import type { RunRequest } from '../../shared/run-request';
import { startRun } from '../runs/run';
import { EditorPaths } from './editor-paths';
import { assertHasServer } from './server';

/** How long a server may go on answering after the editor has closed its end. */
const LAST_ANSWERS_MS = 3000;

type Settings = Pick<RunRequest, 'nuVersion' | 'noSandbox' | 'freshness'> & { project: string };

interface Editor {
  input: Readable;
  output: Writable;
  log: (message: string) => void;
  signal: AbortSignal;
}

/** Passes on each message, translated. Resolves after the last one. */
async function relay(
  from: Readable,
  to: Writable,
  translate: (message: Message) => Message,
  onError: (error: Error) => void,
): Promise<void> {
  const [reader, writer] = [new StreamMessageReader(from), new StreamMessageWriter(to)];
  // Its timer for half a message would keep the process alive.
  reader.partialMessageTimeout = 0;
  let written = Promise.resolve();
  reader.onError(onError);
  reader.listen((message) => {
    written = writer.write(translate(message)).catch(onError);
  });
  // A stream that is cut off has ended too.
  await finished(from, { writable: false }).catch(() => undefined);
  // The reader takes a few turns of the event loop to hand over each message that it still holds.
  for (let last; last !== written;) {
    await (last = written);
    for (let turn = 0; turn < 3; turn++) await setImmediate();
  }
}

/** Connects an editor to `nu --lsp` in the project's sandbox, until either ends. Resolves to the exit code. */
export async function serveProject(
  settings: Settings,
  { input, output, log, signal }: Editor,
): Promise<number> {
  const [toServer, fromServer] = [new PassThrough(), new PassThrough()];
  let announce: (event: StartedEvent) => void;
  const started = new Promise<StartedEvent>((resolve) => (announce = resolve));
  const run = startRun(
    {
      ...settings,
      target: { kind: 'script', name: 'server.nu', text: '', args: [], languageServer: true },
    },
    { stdin: toServer },
    (event) => {
      if (event.type === 'started') announce(event);
      else if (event.type === 'notice') log(event.message);
      else if (event.type === 'output' && event.stream === 'stdout') fromServer.write(event.data);
      else if (event.type === 'output') log(Buffer.from(event.data).toString().trimEnd());
    },
  );
  signal.addEventListener('abort', () => run.stop());
  let hasEditorLeft = false;
  let answered: Promise<void> | undefined;
  try {
    const first = await Promise.race([started, run.result]);
    if ('type' in first) {
      assertHasServer(first.nuVersion);
      const paths = new EditorPaths(settings.project, first.paths ?? []);
      const complain = ({ message }: Error): void => log(message);
      answered = relay(fromServer, output, (message) => paths.toEditor(message), complain);
      void relay(input, toServer, (message) => paths.toServer(message), complain).then(() => {
        hasEditorLeft = true;
        toServer.end();
        setTimeout(() => run.stop(), LAST_ANSWERS_MS).unref();
      });
    }
  } catch (error) {
    run.stop();
    await run.result;
    throw error;
  }
  const result = await run.result;
  fromServer.end();
  await answered;
  if (result.outcome !== 'error') return hasEditorLeft ? 0 : result.exitCode;
  throw TidepoolError.from(result.error);
}
