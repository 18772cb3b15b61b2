import { deflateSync, inflateSync } from 'node:zlib';
import { TidepoolError } from '../../shared/errors';
import type { ModuleAddress } from '../../shared/run-request';
import { type Shared, sharedSchema } from '../../shared/sharing-ipc';
import { mapSources } from '../modules/address';
import { parseDeclaredSource, withoutCredentials } from '../modules/source';
import { parseRequirement } from '../shells/requirement';

const VERSION = 1;
/** Windows passes a link on a command line, which holds 32,767 characters. */
const MAX_LINK_LENGTH = 30_000;
const MAX_CONTENT_BYTES = 1_000_000;

export const isLink = (text: string): boolean => /^tidepool:/i.test(text);

function remoteSource(source: string): string {
  const bare = withoutCredentials(source).trim();
  if (/^(file:|[-.~\\/]|[a-z]:[\\/])/i.test(bare))
    throw new TidepoolError(
      'bad-source',
      `A link cannot hold ${bare}, which is a place on one machine.`,
      {
        hint: 'Publish it in a git repository first.',
      },
    );
  parseDeclaredSource({ source: bare });
  return bare;
}

const remote = (address: ModuleAddress): ModuleAddress => mapSources(address, remoteSource);

/** Neither the sender's secrets nor the reader's files belong in a link. */
function portable(shared: Shared): Shared {
  if (shared.kind === 'course') return { ...shared, module: remote(shared.module) };
  // A `nu` of one's own goes by its path.
  const nuVersion = /[\\/]/.test(shared.nuVersion ?? '/') ? undefined : shared.nuVersion;
  if (nuVersion !== undefined) parseRequirement(nuVersion);
  if (shared.kind === 'command') return { ...shared, nuVersion, module: remote(shared.module) };
  const name = /^[\p{L}\p{N}_][\p{L}\p{N}_. -]{0,80}\.(nu|md)$/u.test(shared.name)
    ? shared.name
    : 'shared.nu';
  return { ...shared, nuVersion, name };
}

export function makeLink(shared: Shared): string {
  const content = Buffer.from(JSON.stringify(portable(shared)));
  const link = `tidepool://open/${VERSION}/${deflateSync(content, { level: 9 }).toString('base64url')}`;
  if (link.length <= MAX_LINK_LENGTH && content.length <= MAX_CONTENT_BYTES) return link;
  throw new TidepoolError(
    'usage',
    `That is too long for a link, which holds ${MAX_LINK_LENGTH} characters once compressed.`,
    {
      hint: 'Send the file, or export it as a page.',
    },
  );
}

export function readLink(link: string): Shared {
  // Mail wraps long lines.
  const [, version, content = ''] =
    /^<?tidepool:\/\/open\/([1-9]\d*)\/([\w-]*)\/?>?$/i.exec(link.replace(/\s/g, '')) ?? [];
  if (version === undefined)
    throw new TidepoolError('usage', 'That is not a Tidepool link.', {
      hint: 'One begins with tidepool://open/.',
    });
  if (Number(version) > VERSION)
    throw new TidepoolError('usage', 'That link was made by a newer Tidepool.', {
      hint: 'Update Tidepool to open it.',
    });
  let shared: Shared;
  try {
    const json = inflateSync(Buffer.from(content, 'base64url'), {
      maxOutputLength: MAX_CONTENT_BYTES,
    });
    shared = sharedSchema.parse(JSON.parse(json.toString()));
  } catch {
    throw new TidepoolError('usage', 'That link is damaged, or was cut short.', {
      hint: 'Copy the whole of it again.',
    });
  }
  return portable(shared);
}
