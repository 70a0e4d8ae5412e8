// The script time of one small change, on a page and on one ten times as big.
import { setTimeout as sleep } from 'node:timers/promises';
import { openPage } from './measure.mjs';
import { LOADER, times } from './pages.mjs';
import { median, printTable } from './report.mjs';

const REPEATS = 40;

function addRows() {
  document.querySelector('#spot').innerHTML = '<p>A row</p>'.repeat(51);
}

function changeText() {
  document.querySelector('#spot').textContent = `${Math.random()}`;
}

/** Each page for a count, the smaller count, and the change. */
const CASES = {
  '51 new rows, among plain nodes': [
    (count) =>
      `<p data-reveal-on-view>A</p><div id="spot"></div>${times(count, () => '<p><b>A</b></p>')}`,
    2500,
    addRows,
  ],
  'A text, beside waiting reveals': [
    (count) => `<p id="spot">A</p>${times(count, () => '<p data-reveal-on-view>A</p>')}`,
    300,
    changeText,
  ],
  'A text, in a staggered list': [
    (count) =>
      `<div data-reveal-on-view="stagger"><p id="spot">A</p>${times(count, () => '<p>A</p>')}</div>`,
    100,
    changeText,
  ],
};

async function timeChange(browser, origin, file, change) {
  const { page, devtools } = await openPage(browser, origin);
  const scriptTime = async () =>
    (await devtools.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'ScriptDuration',
    ).value;
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.goto(`${origin}/${file}`);
  await sleep(2500);
  const before = await scriptTime();
  await page.evaluate(`(async () => {
    for (let left = ${REPEATS}; left; left--) {
      (${change})();
      await new Promise(requestAnimationFrame);
    }
  })()`);
  const seconds = (await scriptTime()) - before;
  await page.close();
  return (1000 * seconds) / REPEATS;
}

export async function changes({ browser, origin, rounds, publish }) {
  const rows = [];
  for (const [name, [markupOf, count, change]] of Object.entries(CASES)) {
    const row = [name];
    for (const each of [count, 10 * count]) {
      const file = await publish({ markup: markupOf(each), head: LOADER });
      const samples = [];
      while (samples.length < rounds) samples.push(await timeChange(browser, origin, file, change));
      row.push(`${median(samples).toFixed(2)} (${each})`);
    }
    rows.push(row);
  }
  console.log('## One small change\n');
  printTable([['Change', 'Script, ms', 'On a page ten times as big'], ...rows]);
}
