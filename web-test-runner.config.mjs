// One engine a run: ENGINE=firefox npx wtr --files src/physics/spring.test.ts
import { join } from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { root } from './scripts/run.mjs';
import { chromium } from './test/runner/chromium.mjs';
import { firefox } from './test/runner/firefox.mjs';
import { freePort } from './test/runner/free-port.mjs';
import { inputPlugin } from './test/runner/input-plugin.mjs';
import { tallyReporter } from './test/runner/tally.mjs';
import { vendorPlugin } from './test/runner/vendor-plugin.mjs';
import { webkit } from './test/runner/webkit.mjs';

const ENGINES = { chromium, firefox, webkit };
const name = process.env.ENGINE ?? 'chromium';
if (!Object.hasOwn(ENGINES, name)) {
  throw new Error(`ENGINE is "${name}", but must be one of ${Object.keys(ENGINES).join(', ')}.`);
}
const { launcher, createInput } = ENGINES[name]();

export default {
  rootDir: root,
  files: ['src/**/*.test.ts', 'test/{browser,runner}/**/*.test.ts'],
  hostname: '127.0.0.1',
  port: await freePort(),
  browsers: [launcher],
  // Lit's production build, which is the one that ships and logs nothing.
  nodeResolve: { browser: true, exportConditions: ['production'] },
  plugins: [
    vendorPlugin(),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: join(root, 'tsconfig.json') }),
    inputPlugin(createInput),
  ],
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
