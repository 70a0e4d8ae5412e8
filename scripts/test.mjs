// Runs the browser suite in Chromium, and the Node and whole-page tests.
// A word picks the files that have it in their path, and the tests that have it in their title.
// With --engines=firefox,webkit it runs only the browser suite, in those.
import { parseArgs } from 'node:util';
import { fail, run, runScript } from './run.mjs';
import { pickTests } from './test-files.mjs';
import { ensurePackages } from './packages.mjs';

const { values, positionals } = parseArgs({
  options: { engines: { type: 'string' } },
  allowPositionals: true,
});
const word = positionals.join(' ');
const runs = pickTests(word);

function inBrowser(ENGINE, { files, titles = '' }) {
  const suite = files.filter((path) => path.endsWith('.ts'));
  const args = ['node_modules/@web/test-runner/dist/bin.js', ...suite];
  return suite.length ? [() => run(process.execPath, args, { ENGINE, TITLES: titles })] : [];
}

function inNode({ files, titles }) {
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
  return suite.length ? [() => runScript('scripts/build.mjs') && run(process.execPath, args)] : [];
}

const engines = values.engines?.split(',') ?? ['chromium'];
const jobs = [
  ...engines.flatMap((engine) => runs.flatMap((each) => inBrowser(engine, each))),
  ...(values.engines ? [] : runs.flatMap(inNode)),
];
if (!jobs.length) fail(`No test has "${word}" in its path or title.`);

ensurePackages();
for (const job of jobs) if (!job()) process.exitCode = 1;
