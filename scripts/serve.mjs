import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from './run.mjs';

const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.gif': 'image/gif',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

async function respond(request, response, folder, gzips) {
  const { pathname, search } = new URL(`http://127.0.0.1${request.url}`);
  const redirect = (path) => response.writeHead(302, { location: path + search }).end();
  if (pathname === '/' && folder === root) return redirect('/demo/');

  const parts = decodeURIComponent(pathname).split(/[\\/]/).filter(Boolean);
  // Covers both a way out of the folder and private files such as .git.
  if (parts.some((part) => part.startsWith('.'))) throw new Error('Hidden path');

  let file = join(folder, ...parts);
  if ((await stat(file)).isDirectory()) {
    if (!pathname.endsWith('/')) return redirect(`/${parts.map(encodeURIComponent).join('/')}/`);
    file = join(file, 'index.html');
  }
  const body = await readFile(file);
  const type = TYPES[extname(file)] ?? 'text/plain; charset=utf-8';
  const headers = { 'content-type': type, 'cache-control': 'no-store' };
  if (gzips) headers['content-encoding'] = 'gzip';
  response.writeHead(200, headers).end(gzips ? gzipSync(body) : body);
}

/**
 * Serves a folder, by default the repository, on 127.0.0.1, by default on any free port.
 * Resolves to `{url, close}`; `url` has no trailing slash.
 */
export async function serve({ port = 0, folder = root, gzips = false } = {}) {
  const server = createServer((request, response) => {
    respond(request, response, folder, gzips).catch(() => response.writeHead(404).end('Not found'));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
