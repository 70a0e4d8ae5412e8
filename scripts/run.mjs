import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The repository's top folder. */
export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a program in the repository with its output shown, and tells whether it succeeded. */
export function run(program, args, env = {}) {
  const { status, error } = spawnSync(program, args, {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, ...env },
    // On Windows npm is a batch file, which only a shell can start.
    shell: program === 'npm' && process.platform === 'win32',
  });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  return status === 0;
}

/** Runs Node on a file, given from the repository's top folder. */
export function runScript(file, args = [], env = {}) {
  return run(process.execPath, [join(root, file), ...args], env);
}

/** Ends the process with a message and no stack trace. */
export function fail(message) {
  console.error(message);
  process.exit(1);
}
