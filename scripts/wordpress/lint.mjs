// Checks every PHP file with `php -l` and PHP_CodeSniffer.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from '../run.mjs';
import { ensurePhpLinters } from './programs.mjs';

const files = ['integrations/wordpress', 'scripts/wordpress', 'test/wordpress'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith('.php'))
    .map((name) => join(folder, name)),
);

ensurePhpLinters();
const results = [
  ...files.map((file) => run('php', ['-l', file])),
  run('phpcs', ['-s', '--standard=integrations/wordpress/phpcs.xml', ...files]),
];
process.exitCode = results.every(Boolean) ? 0 : 1;
