// Runs the browser suite in the engines named as arguments, by default all three.
import { fail, runScript } from './run.mjs';

const named = process.argv.slice(2);
const engines = named.length ? named : ['chromium', 'firefox', 'webkit'];

if (!runScript('scripts/build.mjs')) fail('The build failed.');

const failed = engines.filter(
  (ENGINE) => !runScript('node_modules/@web/test-runner/dist/bin.js', [], { ENGINE }),
);
if (failed.length) fail(`The browser tests failed in ${failed.join(', ')}.`);
