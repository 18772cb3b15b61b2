import { parse } from 'yaml';
import { z } from 'zod';
import { TidepoolError } from '../../shared/errors';
import { badManifest } from '../modules/manifests/data-file';
import { requirementField } from '../modules/manifests/quiver';

const LESSON_FORMAT = 1;

const text = z.string('put it in quotes');

const moduleEntry = z
  .strictObject({ git: text, tag: text, branch: text, rev: text, path: text })
  .partial()
  .refine(
    ({ git, path, ...revision }) => git ?? (path && Object.keys(revision).length === 0),
    'write it as { git: owner/repo, tag: v1 } or { path: modules/name }',
  );

// Other keys are let be, since site generators keep theirs here too.
const schema = z.object({
  lesson: z.literal(LESSON_FORMAT, `write the format's version, ${LESSON_FORMAT}`),
  title: z.string('give the lesson a title').trim().min(1, 'give the lesson a title'),
  'nu-version': requirementField,
  modules: z.record(z.string(), moduleEntry).nullish(),
  files: z
    .record(
      z.string(),
      z.union([z.string(), z.strictObject({ from: z.string() })], 'give text, or { from: PATH }'),
    )
    .nullish(),
});

export type FrontMatter = z.infer<typeof schema>;

/** It does not parse the YAML, so a lesson with a slip in it is still a lesson. */
export const declaresLesson = (yaml = ''): boolean => /^["']?lesson["']? *:/m.test(yaml);

export function readFrontMatter(yaml: string): FrontMatter {
  try {
    // The blank line stands for the opening `---`, so that an error names the file's own line.
    const fields = parse(`\n${yaml}`, { logLevel: 'error' }) as { lesson?: unknown };
    if (typeof fields.lesson === 'number' && fields.lesson > LESSON_FORMAT)
      throw new TidepoolError(
        'bad-manifest',
        `This lesson is in format ${fields.lesson}, which needs a newer Tidepool.`,
      );
    return schema.parse(fields);
  } catch (error) {
    const { message } = badManifest('the front matter', error);
    throw new TidepoolError('bad-manifest', message.replace(/:\.$/, '.'));
  }
}
