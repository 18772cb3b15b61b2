import { makeLink, readLink } from '../../sharing/link';
import { commandAddress } from '../cli-line';
import type { Handlers } from '../gateway';

export const sharingHandlers: Handlers<'sharing'> = {
  'sharing.link': makeLink,
  'sharing.read'({ link }) {
    const shared = readLink(link);
    if (shared.kind === 'script') return { shared, address: '' };
    const { words = [], inputValue, nuVersion } = shared.kind === 'command' ? shared : {};
    const target = { kind: 'command', module: shared.module, words, inputValue } as const;
    return { shared, address: commandAddress(target, nuVersion) };
  },
};
