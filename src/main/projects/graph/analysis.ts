import type { FetchOptions } from '../../../shared/progress';
import type { Span } from '../../nu/lexer';
import { Names } from './names';
import { contains, type Scope, type Source } from './outline';
import { type Parsed, type ParseSetting, parseSources } from './parse';
import { findReferences, type Reference } from './references';
import { SourceSet } from './source-set';
import type { TestPlace } from './test-places';

export interface Subject extends ParseSetting {
  root: string;
  /** The files to report on. */
  listed: string[];
  /** These may stand in other files. */
  tests: TestPlace[];
  /** The text of files that are not on the disk. */
  builtIn?: Map<string, string>;
}

/** Some files as Nushell reads them. Both the graph and an extracted script are made from this. */
export class Analysis {
  readonly names: Names;
  private readonly references = new Map<Source, Reference[]>();

  constructor(
    readonly subject: Subject,
    readonly sources: SourceSet,
    readonly parsed: Map<Source, Parsed>,
  ) {
    this.names = new Names(sources.imports);
    for (const file of sources.files.values()) {
      const shapes = parsed.get(file.source)?.shapes ?? [];
      this.references.set(file.source, findReferences(file, shapes, this.names));
    }
  }

  referencesIn(place: Span & { scope: Scope }): Reference[] {
    const all = this.references.get(place.scope.source) ?? [];
    return all.filter(({ start }) => contains(place, start));
  }
}

export async function analyse(subject: Subject, options: FetchOptions): Promise<Analysis> {
  const { root, listed, tests, builtIn, ...setting } = subject;
  const sources = new SourceSet(root, setting.modules, builtIn);
  for (const path of [...listed, ...tests.map((test) => test.path)]) sources.add(path);
  sources.link();
  options.onProgress?.({ message: `Parsing with Nushell ${setting.shell.version}` });
  const files = [...sources.files.values()].map(({ source }) => source);
  return new Analysis(subject, sources, await parseSources(files, setting, options.signal));
}
