// Sets everything up, then runs the browser suite in Chromium, and the Node and whole-page tests.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fail, root, run, runScript } from './run.mjs';

const testsIn = (folder) =>
  (existsSync(join(root, folder)) ? readdirSync(join(root, folder)) : [])
    .filter((name) => name.endsWith('.test.mjs'))
    .map((name) => join(folder, name));

if (!runScript('scripts/build.mjs')) fail('The build failed.');

const passed = [
  runScript('scripts/test-browsers.mjs', ['chromium']),
  run(process.execPath, [
    '--test',
    '--test-reporter=spec',
    '--test-reporter-destination=stdout',
    '--test-reporter=./test/runner/node-reporter.mjs',
    '--test-reporter-destination=stdout',
    ...testsIn('test/node'),
    ...testsIn('test/pages'),
  ]),
];
process.exitCode = passed.every(Boolean) ? 0 : 1;
