import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { test } from '../e2e/support/fixtures';
import { removeTree } from '../src/main/store/scratch';
import { tempFolder } from '../testing/files';
import { type GitServer, startGitServer } from '../testing/git-server';
import { CLI, inTurns, median, plainEnvironment, report } from './measure';

const DEPENDENCIES = 20;
const ROUNDS = 3;
const CLONE_EACH = 'for url; do git clone --quiet "$url" || exit; done';

const CLONE_AT_ONCE = `printf '%s\\n' "$@" | xargs -n 1 -P 8 git clone --quiet --depth 1`;

/** The addresses of a module and of its dependencies, all of which its command `total` calls. */
function publish(server: GitServer): string[] {
  const parts = Array.from({ length: DEPENDENCIES }, (_, index) => {
    const name = `part${index}`;
    const repository = server.repository(`sea/${name}`);
    repository.commit({ 'mod.nu': 'export def one [] { 1 }' }, 'v1.0.0');
    return { name, url: repository.url };
  });
  const declared = parts.map(({ name, url }) => `${name}: {git: "${url}", tag: "v1.0.0"}`);
  const calls = parts.map(({ name }) => `(${name} one)`);
  const imports = parts.map(({ name }) => `use ${name}\n`).join('');
  const kit = server.repository('sea/kit');
  kit.commit(
    {
      'nupackage.nuon': `{dependencies: {modules: {${declared.join(', ')}}}}`,
      'mod.nu': `${imports}export def total [] { ${calls.join(' + ')} }`,
    },
    'v1.0.0',
  );
  return [kit.url, ...parts.map(({ url }) => url)];
}

/** Not `timeMs`, which would block the server in this process. */
async function timeInFreshHome([program, ...args]: string[], expected: string): Promise<number> {
  const home = tempFolder();
  const start = performance.now();
  const { stdout } = await promisify(execFile)(program, args, {
    cwd: home,
    env: plainEnvironment(home),
  });
  const elapsedMs = performance.now() - start;
  removeTree(home);
  if (stdout.trim() !== expected) throw new Error(`${program} printed ${stdout}`);
  return elapsedMs;
}

for (const latencyMs of [0, 20]) {
  test(`a first run, with ${latencyMs} ms before each answer`, async () => {
    const server = await startGitServer({ latencyMs });
    const urls = publish(server);
    const times = await inTurns(ROUNDS, {
      run: () => timeInFreshHome([...CLI, 'x', urls[0], 'total'], String(DEPENDENCIES)),
      clone: () => timeInFreshHome(['sh', '-c', CLONE_EACH, 'sh', ...urls], ''),
      atOnce: () => timeInFreshHome(['sh', '-c', CLONE_AT_ONCE, 'sh', ...urls], ''),
    }).finally(() => server.close());
    const base = { theirs: median(times.clone), against: 'git clone of each in turn' };
    const what = `First run, 20 dependencies, ${latencyMs} ms away`;
    report(what, { ...base, ours: median(times.run), atMost: latencyMs ? undefined : 0.7 });
    report('  bare shallow clones, 8 at a time', { ...base, ours: median(times.atOnce) });
  });
}
