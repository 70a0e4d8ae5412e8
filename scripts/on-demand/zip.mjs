import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';

/** springwire.zip: the files that a site uploads. */
export function writeZip(folder) {
  const scripts = [
    'springwire.auto.js',
    'springwire.min.js',
    'smooth-scroll.min.js',
    ...readdirSync(join(folder, 'tags'), { recursive: true })
      .filter((name) => name.endsWith('.js'))
      .map((name) => `tags/${name.replaceAll('\\', '/')}`),
  ];
  const files = [
    ...scripts.map((name) => [name, join(folder, name)]),
    ...readdirSync('styles').map((name) => [name, join('styles', name)]),
    ['LICENSE', 'LICENSE'],
  ];
  const contents = Object.fromEntries(files.map(([name, path]) => [name, readFileSync(path)]));
  writeFileSync(join(folder, 'springwire.zip'), zipSync(contents));
}
