// A page with no `<meta charset>` reads scripts in a legacy encoding, which agrees with UTF-8 only on ASCII.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const escapeOf = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** The escape means the same in a string, a regular expression and JSON. */
export const toAscii = (code) => code.replace(/[\u0080-\uffff]/g, escapeOf);

export function escapeFile(path) {
  const text = readFileSync(path, 'utf8');
  const escaped = toAscii(text);
  if (escaped !== text) writeFileSync(path, escaped);
}

/** For the compiler's modules and the source maps, which no minifier has escaped. */
export function escapeFolder(folder) {
  for (const name of readdirSync(folder, { recursive: true }))
    if (/\.(js|map)$/.test(name)) escapeFile(join(folder, name));
}
