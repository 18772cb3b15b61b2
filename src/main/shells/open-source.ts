import { openGitHubSource } from './github-source';
import { openNpmSource } from './npm-source';
import type { Source, SourceName } from './source';

export function openSource(name: SourceName): Promise<Source> {
  return name === 'npm' ? openNpmSource() : openGitHubSource();
}
