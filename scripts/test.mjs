// Runs the browser suite in Chromium, and the Node and whole-page tests.
// A word picks the files that have it in their path, and the tests that have it in their title.
// With --engines=firefox,webkit it runs only the browser suite, in those.
// With --wordpress it runs only the plugin's tests, in the newest WordPress and in the oldest, or in the one that WORDPRESS names.
import { parseArgs } from 'node:util';
import { fail, run, runScript } from './run.mjs';
import { pickTests } from './test-files.mjs';
import { ensurePackages } from './packages.mjs';
import { ensureWordPress, VERSIONS } from './wordpress/programs.mjs';

const { values, positionals } = parseArgs({
  options: { engines: { type: 'string' }, wordpress: { type: 'boolean' } },
  allowPositionals: true,
});
const word = positionals.join(' ');
const runs = pickTests(word, values.wordpress);

const usesBuild = (path) => path.endsWith('-loader.test.ts');

function inBrowser(ENGINE, { files, titles = '' }) {
  const suite = files.filter((path) => path.endsWith('.ts'));
  const args = ['node_modules/@web/test-runner/dist/bin.js', ...suite];
  const isReady = () => !suite.some(usesBuild) || runScript('scripts/build.mjs', ['--no-demos']);
  const job = () => isReady() && run(process.execPath, args, { ENGINE, TITLES: titles });
  return suite.length ? [job] : [];
}

let isBuilt = false;

function inNode({ files, titles }, env) {
  const suite = files.filter((path) => path.endsWith('.mjs'));
  const args = [
    '--test',
    '--test-concurrency=3',
    '--test-reporter=spec',
    '--test-reporter-destination=stdout',
    '--test-reporter=./test/runner/node-reporter.mjs',
    '--test-reporter-destination=stdout',
    ...(titles ? [`--test-name-pattern=${titles}`] : []),
    ...suite,
  ];
  return suite.length
    ? [() => (isBuilt ||= runScript('scripts/build.mjs')) && run(process.execPath, args, env)]
    : [];
}

const engines = values.engines?.split(',') ?? ['chromium'];
const versions = process.env.WORDPRESS ? [process.env.WORDPRESS] : Object.keys(VERSIONS);
const sites = values.wordpress ? versions.map((WORDPRESS) => ({ WORDPRESS })) : [{}];
const jobs = [
  ...engines.flatMap((engine) => runs.flatMap((each) => inBrowser(engine, each))),
  ...(values.engines ? [] : sites.flatMap((env) => runs.flatMap((each) => inNode(each, env)))),
];
if (!jobs.length) fail(`No test has "${word}" in its path or title.`);

ensurePackages();
// Here, because the test files run side by side, and only one could install.
if (values.wordpress) ensureWordPress();
for (const job of jobs) if (!job()) process.exitCode = 1;
