import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import { NuSyntaxError } from '../nu/lexer';
import { parseNuon } from '../nu/nuon';
import { readScript } from '../store/script-file';

export const PROVIDERS: Record<string, string> = {
  github: 'https://github.com/',
  gitlab: 'https://gitlab.com/',
  codeberg: 'https://codeberg.org/',
  bitbucket: 'https://bitbucket.org/',
};

/** quiver does not look at XDG_CONFIG_HOME. */
function quiverConfigFile(): string {
  const base = (process.platform === 'win32' && process.env.APPDATA) || join(homedir(), '.config');
  return join(base, 'quiver', 'config.nuon');
}

function settingIn(file: string): string | undefined {
  if (!existsSync(file)) return undefined;
  try {
    const config = parseNuon(readScript(file));
    const setting = config.type === 'record' && config.fields.get('default_git_provider');
    return setting && setting.type === 'string' ? setting.value : undefined;
  } catch (error) {
    // A guess could fetch a stranger's repository of the same name.
    if (!(error instanceof NuSyntaxError)) throw error;
    throw new TidepoolError('bad-manifest', `Cannot read ${file}: ${error.message}.`, {
      hint: 'It says which host owner/repo means. Mend it, or write github:owner/repo.',
    });
  }
}

/** The address, ending in a slash, that a typed `owner/repo` is added to. */
export function defaultProvider(): string {
  const chosen = process.env.TIDEPOOL_GIT_PROVIDER;
  const setting = (chosen || (settingIn(quiverConfigFile()) ?? 'github')).trim();
  const provider = setting.replace(/\/+$/, '');
  const [, known] =
    Object.entries(PROVIDERS).find(([name]) => name === provider.toLowerCase()) ?? [];
  if (known) return known;
  if (/^https?:\/\/\S+$/.test(provider)) return `${provider}/`;
  if (/^[^\s/]*\.[^\s/]*$/.test(provider)) return `https://${provider}/`;
  const place = chosen ? 'TIDEPOOL_GIT_PROVIDER' : `default_git_provider in ${quiverConfigFile()}`;
  throw new TidepoolError('bad-source', `"${setting}" is not a git provider.`, {
    hint: `Set ${place} to github, gitlab, codeberg, bitbucket or a host such as git.example.com.`,
  });
}
