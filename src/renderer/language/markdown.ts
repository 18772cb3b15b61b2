/** Help comes from foreign code. Its images and links become plain text, and its code is coloured. */
export function inertMarkdown(text: string): {
  value: string;
  isTrusted: false;
  supportHtml: false;
} {
  const value = text
    .replace(/^---\n/, '')
    .replace(/^```nu$/gm, '```nushell')
    // A space between the brackets and the address is enough, and harmless inside code.
    .replace(/\]\(/g, '] (')
    .replace(/^([ >]*)\[(?=[^\]]*\]:\s*\S*\/\/)/gm, '$1\\[');
  return { value, isTrusted: false, supportHtml: false };
}
