import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import { NuSyntaxError } from '../nu/lexer';
import { parseNuon } from '../nu/nuon';
import { readScript } from '../store/script-file';
import { preferences } from '../store/settings';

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

/** The address, ending in a slash, of a provider's name, host or URL. `place` is where it was set. */
export function providerAddress(setting: string, place: string): string {
  const provider = setting.trim().replace(/\/+$/, '');
  const [, known] =
    Object.entries(PROVIDERS).find(([name]) => name === provider.toLowerCase()) ?? [];
  if (known) return known;
  if (/^https?:\/\/\S+$/.test(provider)) return `${provider}/`;
  if (/^[^\s/]*\.[^\s/]*$/.test(provider)) return `https://${provider}/`;
  throw new TidepoolError('bad-source', `"${setting.trim()}" is not a git provider.`, {
    hint: `Set ${place} to github, gitlab, codeberg, bitbucket or a host such as git.example.com.`,
  });
}

/** The address that a typed `owner/repo` is added to. */
export function defaultProvider(): string {
  const variable = process.env.TIDEPOOL_GIT_PROVIDER;
  if (variable) return providerAddress(variable, 'TIDEPOOL_GIT_PROVIDER');
  const { gitProvider } = preferences();
  if (gitProvider) return providerAddress(gitProvider, 'the git provider in Settings');
  const file = quiverConfigFile();
  return providerAddress(settingIn(file) ?? 'github', `default_git_provider in ${file}`);
}
