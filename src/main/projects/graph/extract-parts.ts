import { reachable } from '../../../shared/call-graph';
import type { Span } from '../../nu/lexer';
import type { Analysis } from './analysis';
import {
  contains,
  type Definition,
  type Import,
  isDefinition,
  itemsBelow,
  outward,
  publicName,
} from './outline';
import { parametersOf } from './parameters';
import type { Reference } from './references';

type Link = Extract<Reference, { target: Definition }>;

const isWithin = (outer: Definition, inner: Definition | Import): boolean =>
  inner !== outer && inner.scope.source === outer.scope.source && contains(outer, inner.start);

/** What a command needs in order to run alone, under names that suit one flat script. */
export class Parts {
  /** In an order in which they parse. The command itself is among them. */
  readonly definitions: Definition[] = [];
  readonly isRecursive: boolean;
  private readonly names = new Map<Definition, string>();

  constructor(
    private readonly analysis: Analysis,
    command: Definition,
  ) {
    const needed = reachable([command], (definition) => [
      ...this.linksOf(definition).map(({ target }) => target),
      // Importing a module runs its `export-env`, which its commands may count on.
      ...outward(definition.scope)
        .flatMap(({ items }) => items)
        .filter((item): item is Definition => item.kind === 'environment'),
    ]);
    const seen = new Set<Definition>();
    const place = (definition: Definition): void => {
      if (seen.has(definition)) return;
      seen.add(definition);
      // Commands can call each other in any order. Anything else has to come after what it names.
      for (const { target } of this.linksOf(definition))
        if (definition.kind !== 'command' || target.kind !== 'command') place(target);
      this.definitions.push(definition);
    };
    for (const definition of [...needed].reverse()) place(definition);
    const links = this.definitions.flatMap((definition) => this.linksOf(definition));
    this.isRecursive = links.some(({ target }) => target === command);
    this.chooseNames(links);
  }

  /** Imports whose code is not at hand, such as the standard library's. They stay imports. */
  imports(): string[] {
    const lines = this.definitions
      .flatMap(({ scope }) => outward(scope).reverse())
      .flatMap(({ items }) => items)
      .filter((item) => item.kind === 'use' && !item.module)
      .map(({ scope, start, end }) => scope.source.text.slice(start, end));
    return [...new Set(lines)];
  }

  /** A definition's text, or a part of it, with the script's names and without imports of what is copied. */
  textOf(definition: Definition, span: Span = definition): string {
    const { source } = definition.scope;
    const name = this.names.get(definition) ?? '';
    const written = definition.kind === 'variable' || /^[\w-]+$/.test(name) ? name : `"${name}"`;
    const file = outward(definition.scope).at(-1) ?? definition.scope;
    const copied = itemsBelow(file).filter(
      (item) =>
        !isDefinition(item) &&
        item.module &&
        item.module.source !== source &&
        isWithin(definition, item),
    );
    const edits = [
      ...(name === definition.name ? [] : [{ ...definition.nameSpan, text: written }]),
      ...this.linksOf(definition).map((link) => ({ ...link, text: this.spelling(link) })),
      ...copied.map(({ start, end }) => ({ start, end, text: '' })),
    ];
    let [text, at] = ['', span.start];
    for (const edit of edits.sort((a, b) => a.start - b.start)) {
      if (edit.start < at || edit.end > span.end) continue;
      text += source.text.slice(at, edit.start) + edit.text;
      at = edit.end;
    }
    return (text + source.text.slice(at, span.end)).replaceAll('\r\n', '\n');
  }

  private spelling({ kind, target }: Link): string {
    const name = this.names.get(target) ?? target.name;
    if (target.kind === 'variable') return `$${name}`;
    return kind === 'mention' ? `"${name}"` : name;
  }

  /** Its references to definitions outside itself. */
  private linksOf(definition: Definition): Link[] {
    const { text } = definition.scope.source;
    const parameters = new Set(parametersOf(definition).map(({ name }) => `$${name}`));
    return this.analysis
      .referencesIn(definition)
      .filter((reference) => 'target' in reference)
      .filter(({ start }) => start >= definition.nameSpan.end)
      .filter(({ target }) => !isWithin(definition, target))
      .filter(({ start, end }) => !parameters.has(text.slice(start, end).split('.')[0] ?? ''));
  }

  /** A name gets its module's in front where it would hide another, or a built-in command or program in use. */
  private chooseNames(links: Link[]): void {
    const foreign = this.definitions
      .flatMap((definition) => this.analysis.referencesIn(definition))
      .flatMap((reference) => ('name' in reference ? reference.name : []));
    const taken = new Set(['main', ...foreign]);
    // `$conf.path` must not turn into a `$path` that the command has for something else.
    for (const { target, start, end } of links)
      if (target.kind === 'variable' && end - start > target.name.length + 1)
        taken.add(`$${target.name}`);
    for (const definition of this.definitions.toReversed()) {
      if (definition.kind === 'environment') continue;
      const module = outward(definition.scope).find(({ moduleName }) => moduleName)?.moduleName;
      const isVariable = definition.kind === 'variable';
      const sigil = isVariable ? '$' : '';
      const own = publicName(definition);
      const qualified = isVariable
        ? `${module}_${own}`.replace(/[^\p{L}\p{N}_]/gu, '_')
        : `${module} ${own}`;
      let name = taken.has(sigil + own) ? qualified : own;
      for (let count = 2; taken.has(sigil + name); count++) name = `${qualified}_${count}`;
      taken.add(sigil + name);
      this.names.set(definition, name);
    }
  }
}
