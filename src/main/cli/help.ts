export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;

export const SOURCE_HELP =
  'owner/repo, a git URL, a registry name, or a local folder or .nu file; add @TAG for a tag';
