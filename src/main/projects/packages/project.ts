import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { TidepoolError } from '../../../shared/errors';
import { QUIVER_MANIFEST } from '../../../shared/project';
import { type Manifest, mergeManifests } from '../../modules/manifests/manifest';
import { readNumngManifest } from '../../modules/manifests/numng';
import { readNupmManifest } from '../../modules/manifests/nupm';
import { parseQuiverManifest } from '../../modules/manifests/quiver';
import { readManifest } from '../../modules/manifests/read';
import { manifestFileIn } from '../../modules/project-root';

export const LEGACY_MANIFEST = 'nupackage.toml';

/** What the project's manifests say, with `text` as its nupackage.nuon. */
export function manifestOf(root: string, text: string | undefined): Manifest {
  if (text === undefined) return readManifest(root, '');
  return mergeManifests([
    parseQuiverManifest(text),
    readNumngManifest(root, ''),
    readNupmManifest(root, ''),
  ]);
}

export function legacyManifestError(): TidepoolError {
  return new TidepoolError(
    'bad-manifest',
    `Tidepool reads ${LEGACY_MANIFEST}, but does not edit it.`,
    {
      hint: `Convert it in Nushell: open ${LEGACY_MANIFEST} | to nuon --indent 2 | save ${QUIVER_MANIFEST}`,
    },
  );
}

/** For a command that needs a manifest, and finds none that it can work with. */
export function noQuiverManifest(root: string): TidepoolError {
  if (existsSync(join(root, LEGACY_MANIFEST))) return legacyManifestError();
  const other = manifestFileIn(root);
  return other
    ? new TidepoolError(
        'bad-manifest',
        `This project has ${other}, which Tidepool reads but neither edits nor locks.`,
        {
          hint: `\`tidepool init\` adds a ${QUIVER_MANIFEST} beside it, and leaves ${other} as it is.`,
        },
      )
    : new TidepoolError('bad-manifest', `There is no project in ${root} or above it.`, {
        hint: '`tidepool init` starts one.',
      });
}
