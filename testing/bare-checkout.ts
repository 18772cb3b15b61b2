import { execFile } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { installationPath } from '../src/main/store/installation';
import { tempFolder } from './files';

/** A folder of shell scripts, to put on PATH in place of real programs. */
export function programsFolder(programs: Record<string, string>): string {
  const scripts = Object.entries(programs).map(([name, body]) => [name, `#!/bin/sh\n${body}\n`]);
  const folder = tempFolder(Object.fromEntries(scripts));
  for (const name of Object.keys(programs)) chmodSync(join(folder, name), 0o755);
  return folder;
}

const PRELUDE = `
  const fs = require('node:fs');
  const step = (name) => fs.appendFileSync('steps.log', name + '\\n');
  console.log('chatter');
`;

function imitationTool(name: string, outputs: string[] = []): Record<string, string> {
  return {
    [`packages/${name}/package.json`]: JSON.stringify({ bin: { [name]: 'cli.js' } }),
    [`packages/${name}/cli.js`]: `${PRELUDE}
      step('${name}');
      for (const out of ${JSON.stringify(outputs)}) fs.mkdirSync(out, { recursive: true });
      process.exitCode = process.env.FAILING === '${name}' ? 1 : 0;`,
  };
}

export function lockFile(viteVersion: string): string {
  const packages = {
    '': {},
    'node_modules/vite': { version: viteVersion },
    'node_modules/for-another-platform': { version: '1.0.0', optional: true },
  };
  return JSON.stringify({ packages });
}

export interface Outcome {
  status: number | string;
  stdout: string;
  stderr: string;
  /** The tools that it ran, in order. */
  steps: string[];
}

/** The real set-up scripts in a fresh clone, with npm and the build tools replaced by recorders. */
export class BareCheckout {
  readonly root = tempFolder({
    'package.json': '{ "optionalDependencies": { "@nushell/linux-x64": "0.100.0" } }',
    'package-lock.json': lockFile('1.0.0'),
    'src/main/cli/index.ts': '',
    'src/renderer/main.tsx': '',
    'resources/examples/welcome.nu': '',
    'bin/tidepool.js': `
      console.log(JSON.stringify({ args: process.argv.slice(2), cwd: process.cwd() }));
      process.exitCode = Number(process.env.EXIT_CODE ?? 0);`,
    'npm-cli.js': `${PRELUDE}
      const verb = process.argv[2];
      step('npm ' + verb);
      if (verb === 'pack') fs.writeFileSync(process.argv.at(-1) + '/package.tgz', 'corrupt');
      else if (verb === 'rebuild') fs.writeFileSync('node_modules/node-pty/index.js', '');
      else {
        fs.cpSync('packages', 'node_modules', { recursive: true });
        fs.copyFileSync('package-lock.json', 'node_modules/.package-lock.json');
      }`,
    'packages/node-pty/index.js': '',
    'packages/@nushell/linux-x64/bin/nu': '',
    ...imitationTool('vite', ['out/cli']),
    ...imitationTool('electron-vite', ['out/main', 'out/preload', 'out/renderer']),
    ...imitationTool('vitest'),
    ...imitationTool('playwright'),
  });

  // With every need met, set-up has no reason to reach for the real package manager.
  private readonly system = programsFolder({
    ...Object.fromEntries(
      ['make', 'g++', 'python3', 'bwrap', 'git', 'Xvfb', 'ldd', 'unshare'].map((name) => [
        name,
        '',
      ]),
    ),
    'fc-match': 'echo DejaVuSans.ttf',
  });

  constructor() {
    cpSync(installationPath('scripts'), this.path('scripts'), { recursive: true });
  }

  path(...parts: string[]): string {
    return join(this.root, ...parts);
  }

  run(script: string, args: string[] = [], env: NodeJS.ProcessEnv = {}): Promise<Outcome> {
    const log = this.path('steps.log');
    rmSync(log, { force: true });
    const options = {
      cwd: this.root,
      env: {
        PATH: this.system + delimiter + process.env.PATH,
        TMPDIR: process.env.TMPDIR,
        npm_execpath: this.path('npm-cli.js'),
        ...env,
      },
    };
    return new Promise((resolve) => {
      execFile(
        process.execPath,
        [join('scripts', script), ...args],
        options,
        (error, stdout, stderr) => {
          const steps = existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : [];
          resolve({ status: error?.code ?? error?.signal ?? 0, stdout, stderr, steps });
        },
      );
    });
  }
}
