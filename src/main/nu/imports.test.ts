import { expect, it } from 'vitest';
import { findImports } from './imports';

const targets = (source: string) => findImports(source).map(({ target }) => target);

it('finds every kind of import, at any depth', () => {
  const source = `use a.nu *; export use "b c.nu" [x]
    source 'd.nu'; source-env e.nu; overlay use --prefix f as g; export module h.nu
    def f [] { do {|x| use i.nu } }
    module inline { use j }
    use $computed`;
  expect(targets(source)).toEqual([
    'a.nu',
    'b c.nu',
    'd.nu',
    'e.nu',
    'f',
    'h.nu',
    'i.nu',
    'j',
    undefined,
  ]);
});

it('passes over comments, strings and broken code', () => {
  expect(targets('# use a.nu\nprint "use b.nu"\n[\nuse c.nu]')).toEqual([]);
  expect(targets('use a.nu {')).toEqual([]);
});
