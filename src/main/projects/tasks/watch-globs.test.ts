import { expect, it } from 'vitest';
import { globFilter } from './watch-globs';

it('enters only the folders in which a match could lie', () => {
  const entered = (...globs: string[]) =>
    ['src', 'src/deep', 'docs', 'node_modules', 'src/.git'].filter(globFilter(globs).enters);
  expect(entered('*.nu')).toEqual([]);
  expect(entered('src/mod.nu')).toEqual(['src']);
  expect(entered('./src/**/*.nu')).toEqual(['src', 'src/deep']);
  expect(entered('{src,docs}/*.nu')).toEqual(['src', 'docs']);
  expect(entered('**/*.nu')).toEqual(['src', 'src/deep', 'docs']);
  expect(entered('node_modules/**')).toEqual(['node_modules']);
});

it('leaves out what a ! names, and refuses to leave the project', () => {
  const { matches } = globFilter(['**/*.nu', '!tests/**']);
  expect(['a.nu', 'src/b.nu', 'tests/c.nu', 'd.md'].filter(matches)).toEqual(['a.nu', 'src/b.nu']);
  for (const glob of ['../*.nu', '/etc/*', ''])
    expect(() => globFilter([glob])).toThrow('Cannot watch');
});
