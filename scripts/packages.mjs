import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, root, run } from './run.mjs';

const readJson = (file) => JSON.parse(readFileSync(join(root, file), 'utf8'));

/** Installs the packages, unless each is already there in its locked version. */
export function ensurePackages() {
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = readJson('package-lock.json').packages;
  const isCurrent = (name) => {
    const manifest = `node_modules/${name}/package.json`;
    const version = locked[`node_modules/${name}`]?.version;
    return existsSync(join(root, manifest)) && readJson(manifest).version === version;
  };
  if (Object.keys({ ...dependencies, ...devDependencies }).every(isCurrent)) return;

  console.error('Installing packages…');
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  if (!run('npm', ['install', ...flags])) fail('The packages could not be installed.');
}
