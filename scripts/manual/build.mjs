// Builds demo/manual from docs/. The lists in docs/README.md are its navigation.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fail, root } from '../run.mjs';
import { listedLinks, renderPage, sitePathOf } from './markdown.mjs';
import { manualPage } from './page.mjs';
import { searchIndex } from './search-index.mjs';

const INDEX = 'README.md';

const read = (path) => readFileSync(join(root, 'docs', path), 'utf8');
const fileOf = (path) => posix.relative('demo/manual', sitePathOf(`docs/${path}`));

function readPage(path) {
  const top = '../'.repeat(path.split('/').length);
  return { file: fileOf(path), top, ...renderPage(`docs/${path}`, read(path), top) };
}

export function buildManual(folder) {
  const groups = listedLinks(read(INDEX)).map(({ heading, links }) => ({
    heading,
    links: links.map((link) => ({ ...link, file: fileOf(link.path) })),
  }));
  const paths = [INDEX, ...groups.flatMap(({ links }) => links.map(({ path }) => path))];
  for (const name of readdirSync(join(root, 'docs'), { recursive: true })) {
    if (name.endsWith('.md') && !paths.includes(name.replaceAll('\\', '/')))
      fail(`docs/${name} must be listed in docs/${INDEX}.`);
  }
  const pages = paths.map(readPage);
  const files = Object.assign(
    { 'search-index.js': searchIndex(pages.slice(1), groups) },
    ...pages.map((page) => ({ [page.file]: manualPage(page, groups), ...page.examples })),
  );
  rmSync(folder, { recursive: true, force: true });
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
}
