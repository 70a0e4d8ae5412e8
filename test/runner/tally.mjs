// Test runners append their results to the file named by TALLY_FILE, which CI adds up.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';

/** Records results. Each has an `outcome`: `passed`, `skipped`, or `failed` with a `report`. */
export function tally(results) {
  const file = process.env.TALLY_FILE;
  if (file) appendFileSync(file, results.map((result) => `${JSON.stringify(result)}\n`).join(''));
}

/** The result of a failure, reported in one line: where it was, and why. */
export function failure(file, titles, error) {
  const place = [relative('.', file), ...titles].filter(Boolean).join(' > ');
  const reason = (error?.message ?? 'No reason given').replace(/\s+/g, ' ').slice(0, 200);
  return { outcome: 'failed', report: `${place}: ${reason}` };
}

export function readTally(file) {
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [];
  const results = lines.filter(Boolean).map((line) => JSON.parse(line));
  const having = (wanted) => results.filter(({ outcome }) => outcome === wanted);
  return {
    passed: having('passed').length,
    skipped: having('skipped').length,
    failures: having('failed').map(({ report }) => report),
  };
}

function resultsOf(suite, fail, titles = []) {
  const own = suite.tests.map(({ name, skipped, passed, error }) => {
    if (skipped) return { outcome: 'skipped' };
    return passed ? { outcome: 'passed' } : fail([...titles, name], error);
  });
  const nested = suite.suites.flatMap((each) => resultsOf(each, fail, [...titles, each.name]));
  return [...own, ...nested];
}

/** A Web Test Runner reporter. A file that fails outside its tests counts as one failure. */
export function tallyReporter() {
  return {
    stop({ sessions }) {
      for (const { browser, testFile, passed, testResults, errors } of sessions) {
        const fail = (titles, error) => failure(testFile, [browser.name, ...titles], error);
        const results = testResults ? resultsOf(testResults, fail) : [];
        const isExplained = passed || results.some(({ outcome }) => outcome === 'failed');
        tally(isExplained ? results : [...results, fail([], errors[0])]);
      }
    },
  };
}
