import { TidepoolError } from '../../../shared/errors';
import type { Manifest } from '../../modules/manifests/manifest';
import { withoutCredentials } from '../../modules/source';
import { parseRequirement } from '../../shells/requirement';
import type { Package } from './module-graph';

/** Ranges that overlap do so at the lower bound of one of them, which is a version named or the next after it. */
export function requirementsOverlap(a: string, b: string): boolean {
  const candidates = (`${a} ${b}`.match(/\d+(\.\d+){0,2}/g) ?? []).flatMap((bound) => {
    const [major = 0, minor = 0, patch = 0] = bound.split('.').map(Number);
    return [
      [major, minor, patch],
      [major, minor, patch + 1],
      [major, minor + 1, 0],
      [major + 1, 0, 0],
    ].map((numbers) => numbers.join('.'));
  });
  const both = [a, b].map(parseRequirement);
  return ['0.0.0', ...candidates].some((version) => both.every((one) => one.matches(version)));
}

function nuWarning({ row, module }: Package, requirement?: string, inUse?: string): string[] {
  const wanted = module.nuVersion;
  if (wanted === undefined) return [];
  const needs = `${row.name} needs Nushell ${wanted}`;
  try {
    if (requirement && !requirementsOverlap(wanted, requirement))
      return [`${needs}, which excludes this project's nu-version, ${requirement}.`];
    if (inUse && !parseRequirement(wanted).matches(inUse))
      return [`${needs}, but this project uses ${inUse}.`];
    return [];
  } catch (error) {
    if (!(error instanceof TidepoolError)) throw error;
    return [`${row.name} has a nu-version that cannot be read: ${wanted}.`];
  }
}

/** `inUse` is the version that the project runs on, where that is known. */
export function nuWarnings(packages: Package[], requirement?: string, inUse?: string): string[] {
  return packages.flatMap((one) => nuWarning(one, requirement, inUse));
}

/** What works in Tidepool, but would trip up someone who uses quiver on the same project. */
export function quiverWarnings({ dependencies = [] }: Manifest): string[] {
  return dependencies.flatMap(({ name, address: { source, tag, branch, rev, path } }) => {
    if (name === undefined) return [];
    if (!/^(https:\/\/|ssh:\/\/|git@)/.test(source))
      return `quiver will refuse ${name}: it takes only https and ssh addresses, not ${withoutCredentials(source)}.`;
    if (!(tag ?? branch ?? rev))
      return `quiver will refuse ${name}: it needs a tag, a branch or a rev.`;
    return path ? `quiver ignores the path of ${name}, and may install another part of it.` : [];
  });
}
