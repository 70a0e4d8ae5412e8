import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { fail, root } from '../run.mjs';

/**
 * Formats and writes files, given as `{path from the top folder: text}`.
 * With `--check` it writes nothing, and fails if any of them would change.
 */
export async function writeGenerated(files) {
  const stale = [];
  for (const [path, source] of Object.entries(files)) {
    const filepath = join(root, path);
    const text = await format(source, { ...(await resolveConfig(filepath)), filepath });
    if (existsSync(filepath) && readFileSync(filepath, 'utf8') === text) continue;
    if (process.argv.includes('--check')) {
      stale.push(path);
      continue;
    }
    mkdirSync(dirname(filepath), { recursive: true });
    writeFileSync(filepath, text);
  }
  if (stale.length) {
    fail(`Out of date: ${stale.join(', ')}.\nRun: node ${relative(root, process.argv[1])}`);
  }
}
