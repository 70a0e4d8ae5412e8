// Finds WordPress and PHP's tools, and installs them where that is possible.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findProgram, installDebianPackages } from '../programs.mjs';
import { fail } from '../run.mjs';

export const WORDPRESS = '/usr/share/wordpress';
export const BLOCK_THEME = 'twentytwentythree';
export const CLASSIC_THEME = 'twentytwentyone';

/** Only root has it on `PATH`. */
export const databaseServer = () => findProgram('mariadbd', '/usr/sbin/mariadbd');

const phpHas = (extension) => spawnSync('php', ['--ri', extension]).status === 0;
const hasTheme = (name) => existsSync(`${WORDPRESS}/wp-content/themes/${name}`);

/** `checks` tells for each Debian package whether what it brings is there. */
function ensure(purpose, checks) {
  const missing = () => Object.keys(checks).filter((name) => !checks[name]());
  if (!missing().length) return;
  installDebianPackages(...missing());
  if (missing().length)
    fail(`${purpose} needs Debian's packages: sudo apt-get install ${missing().join(' ')}`);
}

export const ensureWordPress = () =>
  ensure('The WordPress site', {
    wordpress: () => existsSync(`${WORDPRESS}/wp-load.php`),
    [`wordpress-theme-${BLOCK_THEME}`]: () => hasTheme(BLOCK_THEME),
    [`wordpress-theme-${CLASSIC_THEME}`]: () => hasTheme(CLASSIC_THEME),
    'php-cli': () => findProgram('php'),
    'php-mysql': () => phpHas('mysqli'),
    'php-xml': () => phpHas('dom'),
    'mariadb-server': databaseServer,
  });

export const ensurePhpLinters = () =>
  ensure('Linting PHP', {
    'php-cli': () => findProgram('php'),
    'php-xml': () => phpHas('dom'),
    'php-codesniffer': () => findProgram('phpcs'),
  });
