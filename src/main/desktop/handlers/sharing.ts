import { makeLink, readLink } from '../../sharing/link';
import { cliLine } from '../cli-line';
import type { Handlers } from '../gateway';

export const sharingHandlers: Handlers<'sharing'> = {
  'sharing.link': makeLink,
  'sharing.read'({ link }) {
    const shared = readLink(link);
    if (shared.kind === 'script') return { shared, address: '' };
    const { words = [], inputValue, nuVersion } = shared.kind === 'command' ? shared : {};
    const line = cliLine(
      { kind: 'command', module: shared.module, words, inputValue },
      undefined,
      nuVersion,
    );
    return {
      shared,
      address: line.replace(/^tidepool x /, '').replace(words.length > 0 ? /^/ : / ''$/, ''),
    };
  },
};
