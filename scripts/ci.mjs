// Runs every test and check, goes on past failures, and ends with the totals.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readTally } from '../test/runner/tally.mjs';
import { ensurePackages } from './packages.mjs';
import { run } from './run.mjs';

/** The quickest first. */
const STEPS = [
  'npm exec --no -- tsc',
  'npm exec --no -- prettier --check .',
  'node scripts/manifest/generate.mjs --check',
  'npm run lint:php',
  'npm exec --no -- eslint --max-warnings 0 .',
  'npm run size',
  'npm test',
  'npm run test:wordpress',
  'npm test -- --engines=firefox,webkit',
];

ensurePackages();

const tallies = mkdtempSync(join(tmpdir(), 'springwire-ci-'));
const total = { passed: 0, failed: 0, skipped: 0 };
const summary = STEPS.map((step, index) => {
  console.log(`\n$ ${step}`);
  const [program, ...args] = step.split(' ');
  const TALLY_FILE = join(tallies, String(index));
  const succeeded = run(program, args, { TALLY_FILE });
  const { passed, skipped, failures } = readTally(TALLY_FILE);
  // A check without tests of its own counts as one, and so does a failure outside any test.
  total.passed += passed || Number(succeeded);
  total.failed += failures.length || Number(!succeeded);
  total.skipped += skipped;
  // Named again here, because the end of a long log is often all that is shown.
  return [`${succeeded ? 'ok    ' : 'FAILED'} ${step}`, ...failures].join('\n       ');
});
rmSync(tallies, { recursive: true });

console.log(`\n${summary.join('\n')}\n${total.skipped} skipped`);
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;
