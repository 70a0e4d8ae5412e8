import { execFile } from 'node:child_process';
import { root } from '../../scripts/run.mjs';

/** Long enough for a full install on a slow machine; a process that never exits fails here. */
const TIMEOUT = 600_000;

/** Resolves to what a program printed, or rejects with it if the program fails. */
export function output(program, args, { cwd = root, timeout = TIMEOUT } = {}) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = program === 'npm' && process.platform === 'win32';
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, timeout, shell }, (error, stdout, stderr) => {
      if (!error) return resolve({ stdout: stdout.trim(), stderr: stderr.trim() });
      const outcome = error.killed ? 'did not exit' : 'failed';
      reject(new Error(`${program} ${args.join(' ')} ${outcome}:\n${stdout}${stderr}`));
    });
  });
}

/** Runs a module in a Node of its own, which must exit by itself and warn of nothing. */
export async function evaluate(source, cwd) {
  const args = ['--input-type=module', '--eval', source];
  const { stdout, stderr } = await output(process.execPath, args, { cwd, timeout: 60_000 });
  if (stderr) throw new Error(`Node wrote to stderr:\n${stderr}`);
  return stdout;
}
