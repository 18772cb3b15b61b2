import type { Definition } from '../../shared/module-page';

type LinkTarget =
  { kind: 'web' } | { kind: 'heading'; slug: string } | { kind: 'file'; place: Definition };

/** As GitHub names a heading's anchor. */
export function headingSlug(text: string): string {
  return encodeURI(
    text
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** Where a README's link leads, if it is somewhere that the app can go. */
export function linkTarget(href: string, files: string[]): LinkTarget | undefined {
  if (/^https?:\/\//i.test(href)) return { kind: 'web' };
  if (href.startsWith('#')) return { kind: 'heading', slug: href.slice(1) };
  const [path, anchor = ''] = href.replace(/^\.?\//, '').split('#');
  const file = files.find((each) => encodeURI(each) === path);
  const line = Number(/^L([1-9]\d*)/.exec(anchor)?.[1] ?? 1);
  return file === undefined ? undefined : { kind: 'file', place: { file, line } };
}
