// One engine a run. scripts/test.mjs sets ENGINE, and TITLES for the tests to pick.
import { defaultReporter } from '@web/test-runner';
import { root } from './scripts/run.mjs';
import { bundlePlugin } from './test/runner/bundle-plugin.mjs';
import { chromium } from './test/runner/chromium.mjs';
import { firefox } from './test/runner/firefox.mjs';
import { freePort } from './test/runner/free-port.mjs';
import { inputPlugin } from './test/runner/input-plugin.mjs';
import { tallyReporter } from './test/runner/tally.mjs';
import { webkit } from './test/runner/webkit.mjs';

const ENGINES = { chromium, firefox, webkit };
const name = process.env.ENGINE ?? 'chromium';
if (!Object.hasOwn(ENGINES, name)) {
  throw new Error(`ENGINE is "${name}", but must be one of ${Object.keys(ENGINES).join(', ')}.`);
}
const { launcher, createInput } = ENGINES[name]();

export default {
  rootDir: root,
  hostname: '127.0.0.1',
  port: await freePort(),
  browsers: [launcher],
  plugins: [bundlePlugin(process.env.TITLES), inputPlugin(createInput)],
  reporters: [defaultReporter(), tallyReporter()],
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Tests</title></head>` +
    `<body><script type="module" src="${framework}"></script></body></html>`,
  // Generous, so that a busy machine is slow and not wrong.
  testFramework: { config: { timeout: 20_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
};
