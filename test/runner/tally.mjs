// Test runners append their counts to the file named by TALLY_FILE, which CI adds up.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';

/** Records outcomes, each `passed`, `failed` or `skipped`. */
export function tally(outcomes) {
  const file = process.env.TALLY_FILE;
  if (file) appendFileSync(file, outcomes.map((outcome) => `${outcome}\n`).join(''));
}

export function readTally(file) {
  const outcomes = existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [];
  const count = (wanted) => outcomes.filter((outcome) => outcome === wanted).length;
  return { passed: count('passed'), failed: count('failed'), skipped: count('skipped') };
}

const outcomesOf = (suite) => [
  ...suite.tests.map((test) => (test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed')),
  ...suite.suites.flatMap(outcomesOf),
];

/** A Web Test Runner reporter. A file that fails outside its tests counts as one failure. */
export function tallyReporter() {
  return {
    stop({ sessions }) {
      for (const { passed, testResults } of sessions) {
        const outcomes = testResults ? outcomesOf(testResults) : [];
        tally(passed || outcomes.includes('failed') ? outcomes : [...outcomes, 'failed']);
      }
    },
  };
}
