import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { type Files, tempFolder, writeFiles } from '../testing/files';
import { plainEnvironment } from './measure';

/** The path of a new repository, `kit`, with one commit. */
export function repositoryOf(files: Files): string {
  const repository = join(tempFolder(), 'kit');
  writeFiles(repository, files);
  const identity = ['-c', 'user.name=Tidepool', '-c', 'user.email=bench@example.invalid'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Add']]) {
    execFileSync('git', [...identity, ...args], {
      cwd: repository,
      env: plainEnvironment(repository),
      stdio: 'ignore',
    });
  }
  return repository;
}
