import { z } from 'zod';
import { moduleAddress } from './run-request';

export const sharingCommands = {
  'sharing.copyLink': { title: 'Copy Link' },
  'sharing.openLink': { title: 'Open a Link…' },
  'sharing.exportPage': { title: 'Export as Page…' },
};

const optionalText = z.string().optional();

/** What a link holds. It has no place for a grant. */
export const sharedSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('script'),
    name: z.string(),
    text: z.string(),
    args: optionalText,
    nuVersion: optionalText,
  }),
  z.object({
    kind: z.literal('command'),
    module: moduleAddress,
    words: z.array(z.string()),
    /** The pipeline's input, as text or as NUON. */
    input: optionalText,
    inputValue: optionalText,
    nuVersion: optionalText,
  }),
  z.object({ kind: z.literal('course'), module: moduleAddress }),
]);

export type Shared = z.infer<typeof sharedSchema>;

export const sharingCalls = {
  'sharing.link': sharedSchema,
  'sharing.read': z.strictObject({ link: z.string() }),
};

export interface SharingAnswers {
  'sharing.link': string;
  /** `address` is a command or a course as the address field would have it. */
  'sharing.read': { shared: Shared; address: string };
}
