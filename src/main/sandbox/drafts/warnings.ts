import type { Entry, Step } from './entry';

/** Matched against `/` and the path in lower case, since many file systems ignore case. */
const RUN_LATER: [RegExp, string][] = [
  [
    /\/\.git\/(.+\/)?hooks(\/|$)(?!.*\.sample$)|\/\.(husky|githooks)(\/|$)/,
    'A git hook: git will run it',
  ],
  [
    /\/\.git(\/(.+\/)?(config|config\.worktree|commondir|info\/attributes))?$|\/\.git(config|attributes|modules)$|\/\.config\/git\//,
    "Git's settings: they can name programs for git to run",
  ],
  [/\/(\.pre-commit-config|\.?lefthook)\.ya?ml$/, 'Sets up git hooks: they run when you commit'],
  [
    /\/(\.envrc|\.?mise(\.local)?\.toml)$|\/\.nu-env(\/|$)/,
    'Your shell may run it when you enter the folder',
  ],
  [
    /\/\.(vscode|idea|zed|devcontainer)(\/|$)|\.code-workspace$|\/\.(exrc|n?vimrc|nvim\.lua|dir-locals\.el)$/,
    'Editor settings or tasks: your editor may run what they name',
  ],
  [
    /\/\.(profile|bashrc|bash_(profile|login|logout|aliases)|zshrc|zshenv|zprofile|zlogin|xprofile|xinitrc)$|\/(config|env|login)\.nu$|\/(nushell|fish)\/(.+\/)?(autoload|conf\.d|functions)\/|\/config\.fish$|profile\.ps1$/,
    'A start-up file: a shell may run it when it starts',
  ],
  [
    /\/(\.config\/(autostart|systemd)|library\/launchagents)(\/|$)|\.desktop$/,
    'A launcher or service: your system may start it',
  ],
  [/\/\.ssh(\/|$)/, 'SSH settings: they can run programs, or let others log in'],
  [
    /\/\.(github\/workflows|circleci)\/|\/(\.gitlab-ci\.yml|jenkinsfile)$/,
    'A CI workflow: it runs when you push',
  ],
  [
    /\/(package\.json|\.npmrc|\.yarnrc(\.yml)?|(gnu)?makefile|justfile|build\.rs|setup\.py|conftest\.py|nupackage\.nuon|\.cargo\/config(\.toml)?)$/,
    'A build file: build tools run what it names',
  ],
  [/\.(exe|com|bat|cmd|ps1|lnk|vbs)$/, 'A program for Windows'],
];

const isExecutable = (entry: Entry | undefined): boolean =>
  entry?.type === 'file' && (entry.mode & 0o111) !== 0;

/** Points out a change that could run later, outside any sandbox. */
export function warningFor({ path, before, after }: Step): string | undefined {
  if (!after || after.type === 'folder') return undefined;
  const folded = `/${path.toLowerCase()}`;
  const known = RUN_LATER.find(([pattern]) => pattern.test(folded));
  if (known) return known[1];
  if (!isExecutable(after)) return undefined;
  return isExecutable(before) ? 'A changed executable' : 'A new executable';
}
