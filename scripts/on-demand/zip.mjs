import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';

/** The loader, and all that it may fetch. */
export function siteScripts(folder) {
  return [
    'springwire.auto.js',
    'springwire.min.js',
    'smooth-scroll.min.js',
    ...readdirSync(join(folder, 'tags'), { recursive: true })
      .filter((name) => name.endsWith('.js'))
      .map((name) => `tags/${name.replaceAll('\\', '/')}`),
  ];
}

/** springwire.zip: the files that a site uploads. */
export function writeZip(folder) {
  const files = [
    ...[...siteScripts(folder), 'springwire.compat.js', 'springwire.inspector.js'].map((name) => [
      name,
      join(folder, name),
    ]),
    ...readdirSync('styles').map((name) => [name, join('styles', name)]),
    ['LICENSE', 'LICENSE'],
  ];
  const contents = Object.fromEntries(files.map(([name, path]) => [name, readFileSync(path)]));
  writeFileSync(join(folder, 'springwire.zip'), zipSync(contents));
}
