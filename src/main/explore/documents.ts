import { readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { ModulePage } from '../../shared/module-page';
import { innerPath } from '../modules/inner-path';
import type { Module } from '../modules/module';
import { readTextFile } from '../store/script-file';

const MAX_DOCUMENT_BYTES = 1_000_000;
const README = /^readme(\.(md|markdown|txt))?$/i;
const LICENCE = /^((un)?licen[cs]e|copying)([-.].*)?$/i;

/** Words by which the usual licences can be told apart. */
const LICENCE_NAMES: [RegExp, string][] = [
  [/GNU AFFERO GENERAL PUBLIC LICENSE\s+Version 3/, 'AGPL-3.0'],
  [/GNU LESSER GENERAL PUBLIC LICENSE/, 'LGPL'],
  [/GNU GENERAL PUBLIC LICENSE\s+Version 3/, 'GPL-3.0'],
  [/GNU GENERAL PUBLIC LICENSE\s+Version 2/, 'GPL-2.0'],
  [/Apache License\s+Version 2/, 'Apache-2.0'],
  [/Mozilla Public License,? Version 2/i, 'MPL-2.0'],
  [/Permission is hereby granted, free of charge/, 'MIT'],
  [/free and unencumbered software/, 'Unlicense'],
  [/Redistribution and use in source and binary forms/, 'BSD'],
];

/** The nearest file of that kind, from the module's own folder up to its repository's root. */
function nearest(
  { root, entry, onlyFiles }: Module,
  pattern: RegExp,
): { file: string; text: string } | undefined {
  if (onlyFiles || !root) return undefined;
  let folder = statSync(join(root, entry)).isFile() ? posix.dirname(entry) : entry || '.';
  for (; ; folder = posix.dirname(folder)) {
    for (const name of readdirSync(join(root, folder)).filter((one) => pattern.test(one))) {
      try {
        const file = innerPath(root, folder, name);
        return { file, text: readTextFile(join(root, file), MAX_DOCUMENT_BYTES).text };
      } catch {
        // A folder, a link that leads out, or too large to show.
      }
    }
    if (folder === '.') return undefined;
  }
}

export function documentsOf(module: Module): Pick<ModulePage, 'readme' | 'license'> {
  const licence = nearest(module, LICENCE);
  // nupm's field usually holds a path or a URL.
  const declared =
    module.license && !/\/|^licen[cs]e/i.test(module.license) ? module.license : undefined;
  const recognised =
    licence &&
    (LICENCE_NAMES.find(([words]) => words.test(licence.text))?.[1] ??
      posix.basename(licence.file));
  const name = declared ?? recognised;
  return {
    readme: nearest(module, README)?.text,
    license: name ? { name, file: licence?.file } : undefined,
  };
}
