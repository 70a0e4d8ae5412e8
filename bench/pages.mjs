// Builds each contender's page: its markup, and its script as a user's bundler would ship it.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../scripts/run.mjs';

export const LOADER = '<script src="springwire.auto.js"></script>';

export const times = (count, make) =>
  Array.from({ length: count }, (_, index) => make(index)).join('');

/** Writes a page into `folder`, and resolves to its file name. */
export async function writePage(folder, name, page) {
  const { style = '', markup = '', script = '', isInHead, linksStyle, head = '' } = page;
  const { outputFiles } = await build({
    absWorkingDir: root,
    stdin: { contents: script, resolveDir: root },
    outfile: join(folder, `${name}.js`),
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    format: 'iife',
    write: false,
  });
  for (const { path, contents } of outputFiles) await writeFile(path, contents);
  const sheet = outputFiles.length > 1 ? `<link rel="stylesheet" href="${name}.css">` : '';
  const css = `body{margin:0;font:16px sans-serif}${style}`;
  if (linksStyle) await writeFile(join(folder, `${name}-site.css`), css);
  const tag = `<script ${isInHead ? '' : 'defer'} src="${name}.js"></script>`;
  await writeFile(
    join(folder, `${name}.html`),
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${sheet}
    ${linksStyle ? `<link rel="stylesheet" href="${name}-site.css">` : `<style>${css}</style>`}${head}${script && tag}${markup}`,
  );
  return `${name}.html`;
}
