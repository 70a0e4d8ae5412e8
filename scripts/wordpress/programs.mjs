// Finds WordPress and PHP's tools, and installs them where that is possible.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram, installDebianPackages } from '../programs.mjs';
import { fail, root } from '../run.mjs';
import { unpack } from './unpack.mjs';

const UNPACKED = join(root, 'node_modules/.cache/wordpress');

/** The newest that Debian has, and the oldest that the plugin supports, which is the machine's own. */
export const VERSIONS = {
  newest: { folder: join(UNPACKED, 'usr/share/wordpress'), theme: 'twentytwentyfive' },
  oldest: { folder: '/usr/share/wordpress', theme: 'twentytwentythree' },
};

export const VERSION = process.env.WORDPRESS ?? 'newest';
if (!Object.hasOwn(VERSIONS, VERSION))
  fail(`WORDPRESS is "${VERSION}", but must be one of ${Object.keys(VERSIONS).join(', ')}.`);

export const { folder: WORDPRESS, theme: BLOCK_THEME } = VERSIONS[VERSION];
export const CLASSIC_THEME = 'twentytwentyone';
export const OWN_THEMES = `${VERSIONS.oldest.folder}/wp-content/themes`;

/** Only root has it on `PATH`. */
export const databaseServer = () => findProgram('mariadbd', '/usr/sbin/mariadbd');

const phpHas = (extension) => spawnSync('php', ['--ri', extension]).status === 0;
const hasTheme = (name) => existsSync(join(OWN_THEMES, name));

/** `checks` tells for each Debian package whether what it brings is there. */
function ensure(purpose, checks) {
  const missing = () => Object.keys(checks).filter((name) => !checks[name]());
  if (!missing().length) return;
  installDebianPackages(...missing());
  if (missing().length)
    fail(`${purpose} needs Debian's packages: sudo apt-get install ${missing().join(' ')}`);
}

export function ensureWordPress() {
  const { oldest, newest } = VERSIONS;
  ensure('The WordPress site', {
    wordpress: () => existsSync(`${oldest.folder}/wp-load.php`),
    [`wordpress-theme-${oldest.theme}`]: () => hasTheme(oldest.theme),
    [`wordpress-theme-${CLASSIC_THEME}`]: () => hasTheme(CLASSIC_THEME),
    'php-cli': () => findProgram('php'),
    'php-mysql': () => phpHas('mysqli'),
    'php-xml': () => phpHas('dom'),
    'mariadb-server': databaseServer,
  });
  unpack('sid', ['wordpress', `wordpress-theme-${newest.theme}`], UNPACKED);
}

export const ensurePhpLinters = () =>
  ensure('Linting PHP', {
    'php-cli': () => findProgram('php'),
    'php-xml': () => phpHas('dom'),
    'php-codesniffer': () => findProgram('phpcs'),
  });
