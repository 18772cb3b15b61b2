import { createHash } from 'node:crypto';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { create } from 'tar';
import { assetNames, EXECUTABLE_NAME, NPM_PACKAGE } from '../src/main/shells/platform';
import { type Files, tempFolder } from './files';
import { listenOnLoopback } from './loopback';

type Handler = (request: IncomingMessage, response: ServerResponse) => void;

export interface LoopbackServer {
  /** With no final slash. */
  url: string;
  requests: IncomingMessage[];
  /** Handlers by path, without the query. A test replaces one to make the server misbehave. */
  routes: Map<string, Handler>;
  close(): Promise<void>;
}

export async function startServer(): Promise<LoopbackServer> {
  const requests: IncomingMessage[] = [];
  const routes = new Map<string, Handler>();
  const server = createServer((request, response) => {
    requests.push(request);
    const handler = routes.get(new URL(request.url ?? '', 'http://127.0.0.1').pathname);
    if (handler) handler(request, response);
    else response.writeHead(404).end('{"error":"Not found"}');
  });
  return {
    url: await listenOnLoopback(server),
    requests,
    routes,
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

export function serve(body: string | Buffer): Handler {
  return (_, response) => response.end(body);
}

export function tarball(files: Files): Buffer {
  const archive = create({ sync: true, gzip: true, cwd: tempFolder(files) }, Object.keys(files));
  return archive.read() as Buffer;
}

/** A program that answers `--version` as Nushell does. */
export function imitationNu(version: string): string {
  return `#!/bin/sh\necho ${version}\n`;
}

export const PUBLISHED_AT = '2025-01-02T03:04:05.000Z';

export interface Published {
  path: string;
  archive: Buffer;
}

export interface NpmRegistry extends LoopbackServer {
  listPath: string;
  /** `dist` overrides fields of the version's `dist` record. */
  publish(version: string, dist?: Record<string, unknown>): Published;
}

/** Serves this platform's Nushell package as the npm registry API describes. */
export async function startNpmRegistry(): Promise<NpmRegistry> {
  const server = await startServer();
  const listPath = `/${NPM_PACKAGE.replace('/', '%2f')}`;
  const versions: Record<string, unknown> = {};
  const time: Record<string, string> = {};
  server.routes.set(listPath, (_, response) =>
    response.end(JSON.stringify({ name: NPM_PACKAGE, versions, time })),
  );
  return {
    ...server,
    listPath,
    publish(version, dist) {
      const path = `/${NPM_PACKAGE}/-/nu-${version}.tgz`;
      const archive = tarball({
        'package/package.json': '{}',
        [`package/bin/${EXECUTABLE_NAME}`]: imitationNu(version),
      });
      const integrity = `sha512-${createHash('sha512').update(archive).digest('base64')}`;
      versions[version] = { version, dist: { tarball: server.url + path, integrity, ...dist } };
      time[version] = PUBLISHED_AT;
      server.routes.set(path, serve(archive));
      return { path, archive };
    },
  };
}

export interface GitHub extends LoopbackServer {
  listPath: string;
  publish(
    version: string,
    options?: { checksum?: 'digest' | 'SHA256SUMS' | 'none'; prerelease?: boolean },
  ): Published;
  /** A release of any repository, with exactly these assets. */
  release(repository: string, tag: string, assets: Record<string, string | Buffer>): void;
}

/** Serves "List releases" of GitHub's REST API, in pages, and redirects downloads as GitHub does. */
export async function startGitHub(): Promise<GitHub> {
  const server = await startServer();
  const listPath = '/repos/nushell/nushell/releases';
  const repositories = new Map<string, unknown[]>();

  function list(repository: string, tag: string, assets: unknown[], prerelease = false): void {
    const path = `/repos/${repository}/releases`;
    const release = { tag_name: tag, draft: false, prerelease, published_at: PUBLISHED_AT, assets };
    repositories.set(path, [release, ...(repositories.get(path) ?? [])]);
    if (!server.routes.has(path)) server.routes.set(path, servePage);
  }

  const servePage: Handler = (request, response) => {
    const { pathname, searchParams: query } = new URL(request.url ?? '', server.url);
    const releases = repositories.get(pathname) ?? [];
    const [page, size] = [Number(query.get('page') ?? 1), Number(query.get('per_page') ?? 30)];
    if (page * size < releases.length) {
      const next = `${server.url}${pathname}?per_page=${size}&page=${page + 1}`;
      response.setHeader('link', `<${next}>; rel="next"`);
    }
    response.end(JSON.stringify(releases.slice((page - 1) * size, page * size)));
  };
  server.routes.set(listPath, servePage);

  function asset(version: string, name: string, body: Buffer, digest: string | null = null) {
    const [link, path] = [`/download/${version}/${name}`, `/objects/${version}/${name}`];
    server.routes.set(link, (_, response) => response.writeHead(302, { location: path }).end());
    server.routes.set(path, serve(body));
    return { name, size: body.length, digest, browser_download_url: server.url + link };
  }

  return {
    ...server,
    listPath,
    release(repository, tag, assets) {
      const listed = Object.entries(assets).map(([name, body]) =>
        asset(tag, name, Buffer.from(body)),
      );
      list(repository, tag, listed);
    },
    publish(version, { checksum = 'digest', prerelease = false } = {}) {
      const [name] = assetNames(version);
      const folder = name.replace('.tar.gz', '');
      const archive = tarball({
        [`${folder}/${EXECUTABLE_NAME}`]: imitationNu(version),
        [`${folder}/nu_plugin_query`]: 'plugin',
        [`${folder}/README.txt`]: 'Read me',
      });
      const hex = createHash('sha256').update(archive).digest('hex');
      const assets = [
        asset(version, name, archive, checksum === 'digest' ? `sha256:${hex}` : null),
      ];
      if (checksum === 'SHA256SUMS') {
        const sums = `${'0'.repeat(64)}  nu-${version}-other.tar.gz\n${hex}  ${name}\n`;
        assets.push(asset(version, 'SHA256SUMS', Buffer.from(sums)));
      }
      list('nushell/nushell', version, assets, prerelease);
      return { path: `/objects/${version}/${name}`, archive };
    },
  };
}
