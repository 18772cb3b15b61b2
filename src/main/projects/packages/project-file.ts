import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { TidepoolError } from '../../../shared/errors';
import { writeFileAtomic } from '../../store/atomic-write';
import { readTextFile } from '../../store/script-file';
import { type DecodedText, encodeText } from '../../store/text-encoding';

/** A cloned project can bring links that point at any of the user's files. */
export function refuseLink(path: string): void {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  throw new TidepoolError(
    'bad-file',
    `${path} is a link, and Tidepool does not write through one.`,
    {
      hint: 'Remove the link, or put what it points to in its place.',
    },
  );
}

const textAt = (path: string): DecodedText | undefined =>
  existsSync(path) ? readTextFile(path) : undefined;

/** A file in a project's root, as it was when a command began. */
export class ProjectFile {
  private readonly path: string;
  private readonly saved?: DecodedText;

  constructor(root: string, name: string) {
    this.path = join(root, name);
    this.saved = textAt(this.path);
  }

  get text(): string | undefined {
    return this.saved?.text;
  }

  /**
   * Checks that `text` can be saved, and returns what does so. A command thus fails before it has
   * written any of its files.
   */
  prepare(text: string): () => void {
    const { path, saved } = this;
    const usesCrlf = saved?.text.includes('\r\n') && !text.includes('\r\n');
    const wanted = usesCrlf ? text.replaceAll('\n', '\r\n') : text;
    if (wanted === saved?.text) return () => undefined;
    refuseLink(path);
    if (textAt(path)?.text !== saved?.text) {
      throw new TidepoolError(
        'bad-file',
        `${path} was changed meanwhile, so nothing was written.`,
        {
          hint: 'Try again.',
        },
      );
    }
    const content = saved ? encodeText({ ...saved, text: wanted }) : wanted;
    return () => writeFileAtomic(path, content);
  }
}
