import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { type Files, tempFolder, writeFiles } from './files';
import { listenOnLoopback } from './loopback';

export class Repository {
  constructor(
    readonly folder: string,
    readonly url: string,
  ) {
    mkdirSync(folder, { recursive: true });
    this.git('init', '--quiet', '--initial-branch=main');
  }

  git(...args: string[]): string {
    const identity = ['-c', 'user.name=Tidepool tests', '-c', 'user.email=tests@example.invalid'];
    return execFileSync('git', [...identity, ...args], {
      cwd: this.folder,
      encoding: 'utf8',
    }).trim();
  }

  /** Returns the new commit's hash. */
  commit(files: Files, tag?: string): string {
    writeFiles(this.folder, files);
    this.git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message=Change');
    if (tag) this.git('tag', '--force', '--annotate', '--message=Release', tag);
    return this.git('rev-parse', 'HEAD');
  }
}

export interface GitServer {
  /** Ends in a slash. Pass it to `redirectProviders` to serve `owner/repo` from here. */
  url: string;
  requests: string[];
  /** Creates an empty repository at `owner/name`. */
  repository(name: string): Repository;
  close(): Promise<void>;
}

/** Serves repositories on loopback through git's own smart-HTTP backend. `credentials` are `user:password`. */
export async function startGitServer({
  credentials,
  latencyMs,
}: { credentials?: string; latencyMs?: number } = {}): Promise<GitServer> {
  const root = tempFolder();
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url ?? '');
    if (credentials && request.headers.authorization !== `Basic ${btoa(credentials)}`) {
      response.writeHead(401, { 'WWW-Authenticate': 'Basic realm="git"' }).end();
      return;
    }
    const { pathname, search } = new URL(request.url ?? '', 'http://127.0.0.1');
    const backend = spawn('git', ['http-backend'], {
      stdio: ['pipe', 'pipe', 'ignore'],
      env: {
        PATH: process.env.PATH,
        GIT_PROJECT_ROOT: root,
        GIT_HTTP_EXPORT_ALL: '1',
        GIT_PROTOCOL: String(request.headers['git-protocol'] ?? ''),
        PATH_INFO: decodeURIComponent(pathname).replace('.git/', '/'),
        QUERY_STRING: search.slice(1),
        REQUEST_METHOD: request.method,
        CONTENT_TYPE: request.headers['content-type'],
        HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
      },
    });
    request.pipe(backend.stdin).on('error', () => response.destroy());
    const chunks: Buffer[] = [];
    backend.stdout.on('data', (chunk) => chunks.push(chunk));
    backend.on('close', () => {
      const reply = Buffer.concat(chunks);
      const headerEnd = reply.indexOf('\r\n\r\n');
      for (const line of reply.subarray(0, headerEnd).toString().split('\r\n')) {
        const [name, value] = line.split(': ');
        if (name === 'Status') response.statusCode = parseInt(value);
        else if (value) response.setHeader(name, value);
      }
      const answer = () => response.end(reply.subarray(headerEnd + 4));
      if (latencyMs) setTimeout(answer, latencyMs);
      else answer();
    });
  });
  const url = `${await listenOnLoopback(server)}/`;
  return {
    url,
    requests,
    repository: (name) => new Repository(join(root, name), url + name),
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
      rmSync(root, { recursive: true, force: true });
    },
  };
}
