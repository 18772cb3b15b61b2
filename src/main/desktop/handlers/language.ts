import { existsSync } from 'node:fs';
import type { ServedScript, TextPosition } from '../../../shared/language-ipc';
import type { ModuleAddress } from '../../../shared/run-request';
import { trustedProjects } from '../../keeping/trusted-projects';
import * as questions from '../../language/questions';
import type { Server } from '../../language/server';
import { LanguageSession } from '../../language/session';
import { readShownFile } from '../../language/shown-files';
import type { Handlers } from '../gateway';
import { localLocation } from '../local-source';
import type { HandlerContext } from './context';

const NO_PLACES = { places: [], files: [] };

interface Call {
  tabId: string;
  script: ServedScript;
}

export function languageHandlers({
  window,
  send,
  files,
  consent,
  work,
}: HandlerContext): Handlers<'language'> {
  const sessions = new Map<string, { session: LanguageSession; end: () => void }>();

  function sessionOf(tabId: string): LanguageSession {
    const open = sessions.get(tabId);
    if (open) return open.session;
    const session = new LanguageSession((state) => send('language.state', { tabId, state }));
    const ending = new Promise<void>((end) => sessions.set(tabId, { session, end }));
    void work.track(
      ending.then(() => session.close()),
      () => close(tabId),
    );
    return session;
  }

  function close(tabId: string): void {
    sessions.get(tabId)?.end();
    sessions.delete(tabId);
  }

  function mayRead(address: ModuleAddress): boolean {
    const location = localLocation(address);
    return (
      (location === undefined || (existsSync(location) && files.allowsModule(location))) &&
      (address.with ?? []).every((source) => mayRead({ source }))
    );
  }

  /** Typing must raise no dialog, so a local module or a project that would need one is left out until a run has asked. */
  async function authorise(script: ServedScript): Promise<ServedScript> {
    files.assertChosen(script.path);
    await consent.toRun('this script', { nuVersion: script.nuVersion });
    const project = trustedProjects().find((root) => root === script.project);
    return { ...script, project, modules: script.modules?.filter(mayRead) };
  }

  async function ask<T>(
    { tabId, script }: Call,
    question: (server: Server) => T | Promise<T>,
  ): Promise<T | undefined> {
    if (window.isDestroyed()) return undefined;
    // Taken first, so that a tab that closes meanwhile does not get a new one.
    const session = sessionOf(tabId);
    return session.ask(await authorise(script), question);
  }

  function askAt<T>(
    question: (server: Server, position: TextPosition) => Promise<T>,
    otherwise: T,
  ) {
    return async (call: Call & { position: TextPosition }): Promise<T> =>
      (await ask(call, (server) => question(server, call.position))) ?? otherwise;
  }

  return {
    async 'language.check'({ tabId, script: asked, retry }) {
      if (window.isDestroyed()) return [];
      const session = sessionOf(tabId);
      const script = await authorise(asked).catch((error: unknown) => {
        close(tabId);
        throw error;
      });
      await session.adapt(script, retry);
      const found = await session.ask(script, (server) =>
        questions.diagnostics(server, session.lacksModules),
      );
      return found ?? [];
    },
    'language.complete': askAt(questions.complete, []),
    'language.hover': askAt(questions.hover, []),
    'language.signature': askAt(questions.signature, undefined),
    'language.definition': askAt(questions.definition, NO_PLACES),
    'language.references': askAt(questions.references, NO_PLACES),
    'language.renameRanges': askAt(questions.renameRanges, {
      refusal: 'The language server is not running.',
    }),
    'language.symbols': async (call) => (await ask(call, questions.symbols)) ?? [],
    'language.hints': async (call) => (await ask(call, questions.hints)) ?? [],
    async 'language.source'({ path, ...call }) {
      const text = await ask(call, (server) => readShownFile(server.paths, path));
      return text === undefined ? undefined : { path, text };
    },
    'language.close': ({ tabId }) => close(tabId),
  };
}
