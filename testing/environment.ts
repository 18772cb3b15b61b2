import { devNull } from 'node:os';

const CLOSED_PORT = 'http://127.0.0.1:9/';
const PROVIDERS = ['github.com', 'gitlab.com', 'codeberg.org', 'bitbucket.org'];

/** Variables that make git rewrite each provider's address, as a user's `insteadOf` rule would. */
export function redirectProviders(base: string): Record<string, string> {
  return Object.fromEntries([
    ['GIT_CONFIG_COUNT', String(PROVIDERS.length)],
    ...PROVIDERS.flatMap((host, index) => [
      [`GIT_CONFIG_KEY_${index}`, `url.${base}.insteadOf`],
      [`GIT_CONFIG_VALUE_${index}`, `https://${host}/`],
    ]),
  ]);
}

/** Keeps Tidepool off the user's data, and off every host but loopback and the package registry. */
export function isolatedEnvironment(home: string): Record<string, string> {
  return {
    TIDEPOOL_HOME: home,
    TIDEPOOL_GITHUB_API: 'off',
    TIDEPOOL_GIT_PROVIDER: 'github',
    TIDEPOOL_REGISTRIES: 'off',
    GIT_CONFIG_GLOBAL: devNull,
    GIT_CONFIG_NOSYSTEM: '1',
    ...redirectProviders(CLOSED_PORT),
  };
}
