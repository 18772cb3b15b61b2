import { posix } from 'node:path';
import type { Definition } from '../../shared/module-page';
import { stemOf } from '../modules/module';
import { type Declaration, findDeclarations } from '../nu/declarations';
import { LineIndex } from '../nu/lines';
import type { Sources } from './sources';

interface Place extends Definition {
  isExported: boolean;
  /** The module that it stands in. */
  owner: string;
}

function moduleOf(file: string): string {
  return stemOf(
    posix.basename(file) === 'mod.nu' ? posix.basename(posix.dirname(file)) : posix.basename(file),
  );
}

/** Finds where an export is written. `scope` tells what a module exports, but not from where. */
export class Definitions {
  private readonly places = new Map<string, Place[]>();

  constructor(sources: Sources, moduleName: string) {
    for (const [index, [file, text]] of [...sources].entries()) {
      const lines = new LineIndex(text);
      const fileModule = index === 0 ? moduleName : moduleOf(file);
      this.add('module', fileModule, { file, line: 1, isExported: true, owner: '' });
      for (const { kind, name, within, isExported, offset } of findDeclarations(text)) {
        const owner = within.at(-1) ?? fileModule;
        const place = { file, line: lines.lineAt(offset), isExported, owner };
        this.add(kind, name, place);
        if (name === 'main' && isExported) this.add(kind, owner, place);
      }
    }
  }

  /** `name` may begin with those of submodules, as in `assert equal`. */
  find(kind: Declaration['kind'], name: string): Definition | undefined {
    const words = name.split(' ');
    const matches = words.flatMap((_, skipped) =>
      (this.places.get(`${kind} ${words.slice(skipped).join(' ')}`) ?? []).map((place) => ({
        place,
        score: 2 * +place.isExported + +(skipped === 0 || place.owner === words[skipped - 1]),
      })),
    );
    const best = matches.sort((a, b) => b.score - a.score)[0]?.place;
    return best && { file: best.file, line: best.line };
  }

  private add(kind: string, name: string, place: Place): void {
    const key = `${kind} ${name}`;
    this.places.set(key, [...(this.places.get(key) ?? []), place]);
  }
}
