import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { run } from './run.mjs';

/** The path of the first of these that exists; each is a full path, or a name on `PATH`. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names
    .filter(Boolean)
    .flatMap((name) => (isAbsolute(name) ? name : folders.map((folder) => join(folder, name))))
    .find((path) => existsSync(path));
}

/** Installs Debian packages, which only root can, and tells whether it did. */
export function installDebianPackages(...packages) {
  if (process.getuid?.() !== 0 || !findProgram('apt-get')) return false;
  console.error(`Installing ${packages.join(', ')}…`);
  run('apt-get', ['update', '-qq']);
  return run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], {
    DEBIAN_FRONTEND: 'noninteractive',
  });
}
