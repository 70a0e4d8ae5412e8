// Builds demo/manual from docs/. The lists in docs/README.md are its navigation.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fail, root } from '../run.mjs';
import { listedLinks, renderPage, sitePathOf } from './markdown.mjs';
import { manualPage } from './page.mjs';

const INDEX = 'README.md';

const read = (path) => readFileSync(join(root, 'docs', path), 'utf8');
const fileOf = (path) => posix.relative('demo/manual', sitePathOf(`docs/${path}`));

function readPage(path) {
  const top = '../'.repeat(path.split('/').length);
  return { file: fileOf(path), top, ...renderPage(`docs/${path}`, read(path), top) };
}

/** A script, because a page opened as a file cannot fetch. */
function searchIndex(pages) {
  const sections = pages.flatMap(({ file, sections }) =>
    sections.map(({ heading, anchor, text }, index) => ({
      page: sections[0].heading,
      heading: index ? heading : '',
      link: index ? `${file}#${anchor}` : file,
      text,
    })),
  );
  return `window.manualSections = ${JSON.stringify(sections)};\n`;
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
    { 'search-index.js': searchIndex(pages.slice(1)) },
    ...pages.map((page) => ({ [page.file]: manualPage(page, groups), ...page.examples })),
  );
  rmSync(folder, { recursive: true, force: true });
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
}
