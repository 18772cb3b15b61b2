import { join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { tempFolder } from '../../../testing/files';
import { findLocalImports } from './local-imports';

const root = tempFolder({ 'lib/a.nu': '', 'lib/deep/b.nu': '', 'lib/unnamed.nu': '' });

it.each([
  ['const A = path self lib | path join a.nu\nuse $A', 'lib/a.nu'],
  ['const B = [lib deep b.nu] | path join\nuse $B', 'lib/deep/b.nu'],
  ['const NU_LIB_DIRS = [(path self | path join ../lib)]\nuse a.nu', 'lib/a.nu'],
])('follows the computed import in %j', (text, expected) => {
  const { files } = findLocalImports(join(root, 'script.nu'), text);
  expect([...files.keys()].map((file) => relative(root, file))).toEqual([expected]);
});
