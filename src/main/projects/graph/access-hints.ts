import type { AccessKind } from '../../../shared/call-graph';
import { COMPUTED_PROGRAM, type Reference } from './references';

const STARTS_PROGRAM = /^(run-external|exec|start)$/;
const NETWORK_COMMAND = /^http( (get|post|put|patch|delete|head|options))?$/;
const WRITING_COMMAND = /^(save|rm|mv|cp|mkdir|touch|mktemp|into sqlite|stor export)$/;
const NETWORK_PROGRAM = /^(curl|wget|ssh|scp|sftp|rsync|nc|ping|dig|gh|glab)$/;
const WRITING_PROGRAM = /^(rm|rmdir|mv|cp|mkdir|touch|mktemp|ln|tee|chmod|chown|dd)$/;
const NETWORK_GIT = /^(?:-C \S+ )?(clone|fetch|pull|push|ls-remote)\b/;
const DISCARDED = /^["']?(\/dev\/(null|std(out|err))|nul\b)|null-device/i;

export type Hint = [kind: AccessKind, word: string];

export function programHints(name: string, argument: string): Hint[] {
  const hints: Hint[] = [['programs', name]];
  const remoteGit = name === 'git' ? NETWORK_GIT.exec(argument)?.[1] : undefined;
  if (remoteGit) hints.push(['network', `git ${remoteGit}`]);
  if (NETWORK_PROGRAM.test(name)) hints.push(['network', name]);
  if (WRITING_PROGRAM.test(name)) hints.push(['writes', name]);
  return hints;
}

/** The access that one word of code suggests. */
export function hintsOf(reference: Reference): Hint[] {
  if ('target' in reference) return [];
  const { kind, name, argument } = reference;
  if (kind === 'program') return programHints(name, argument);
  if (kind === 'redirection')
    return name.endsWith('>') && !argument.startsWith('|') && !DISCARDED.test(argument)
      ? [['writes', name]]
      : [];
  if (STARTS_PROGRAM.test(name)) {
    const [, program = COMPUTED_PROGRAM, rest = ''] =
      /^["'`]?(\w[\w./-]*)["'`]?(?![\w./:-])\s*(.*)/.exec(argument) ?? [];
    return name === 'start' ? [['programs', name]] : programHints(program, rest);
  }
  if (NETWORK_COMMAND.test(name)) return [['network', name]];
  return WRITING_COMMAND.test(name) ? [['writes', name]] : [];
}
