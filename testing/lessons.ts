export function exerciseText(
  id: string,
  { start = '0', solution = '1', check = 'expect 1' } = {},
): string {
  const fold = (name: string, body: string) =>
    `<details><summary>${name}</summary>\n\n${body}\n\n</details>`;
  const fence = (code: string, info = 'nu') => `\`\`\`${info}\n${code}\n\`\`\``;
  return [
    `## Exercise ${id}\n`,
    `${fence(start, `nu exercise=${id}`)}\n`,
    fold('Hint', 'Look *closer*.'),
    fold('Solution', fence(solution)),
    `${fold('Check', fence(check))}\n`,
  ].join('\n');
}

export function lessonText(frontMatter: string, ...parts: string[]): string {
  return [`---\nlesson: 1\ntitle: Tides\n${frontMatter}\n---\n`, ...parts].join('\n');
}
