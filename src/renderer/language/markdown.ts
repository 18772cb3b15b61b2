/** Help comes from foreign code. Its images and links become plain text, and its code is coloured. */
export function inertMarkdown(text: string): {
  value: string;
  isTrusted: false;
  supportHtml: false;
} {
  const value = text
    .replace(/^---\n/, '')
    // Right below a paragraph, a rule would make a heading of it.
    .replaceAll('\n---\n', '\n\n---\n')
    .replace(/^```nu$/gm, '```nushell')
    // A space is enough to break either.
    .replaceAll('![', '! [')
    .replaceAll('](', '] (');
  return { value, isTrusted: false, supportHtml: false };
}
