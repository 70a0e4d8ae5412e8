// One visit to one page: the CPU time of its main thread, as it loads and as it runs.
import { setTimeout as sleep } from 'node:timers/promises';

/** Long enough after load for set-up that waits for a frame or an observer. */
const SETTLING = 400;

export async function openPage(browser, origin) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  // The renderer's own start is no part of any page's cost.
  await page.goto(`${origin}/blank.html`);
  return { page, errors, devtools: await page.context().newCDPSession(page) };
}

/** Forty steps of the wheel, at the pace of a steady hand. */
export async function wheel(page) {
  await page.mouse.move(640, 360);
  for (let step = 0; step < 40; step++) await Promise.all([page.mouse.wheel(0, 120), sleep(50)]);
}

/** How many frames and timers a page asks for in half a second. */
function countRequests() {
  const wait = setTimeout.bind(window);
  let requests = 0;
  for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval']) {
    const original = window[name].bind(window);
    window[name] = (...args) => ++requests && original(...args);
  }
  return new Promise((resolve) => wait(() => resolve(requests), 500));
}

export async function measure(browser, origin, file, { drive, hasMoved, checksRest }) {
  const { page, errors, devtools } = await openPage(browser, origin);
  const read = async () => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  };
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const blank = await read();
  await page.goto(`${origin}/${file}`);
  // The loader's files come after the page's own load.
  await page.waitForFunction(() => !document[Symbol.for('springwire.loader')]?.held.size, null, {
    polling: 100,
  });
  await sleep(SETTLING);
  const loaded = await read();

  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline.frame'] });
  const started = await read();
  await drive(page);
  const ended = await read();
  const { traceEvents } = JSON.parse(await browser.stopTracing());

  const moved = await page.evaluate(hasMoved);
  if (checksRest) await sleep(1500);
  const requestsAtRest = checksRest ? await page.evaluate(countRequests) : undefined;
  await devtools.send('HeapProfiler.collectGarbage');
  const { JSHeapUsedSize: heap } = await read();
  await page.close();
  if (errors.length) throw errors[0];

  const load = 1000 * (loaded.ThreadTime - blank.ThreadTime);
  const run = 1000 * (ended.ThreadTime - started.ThreadTime);
  return {
    load,
    run,
    total: load + run,
    script: 1000 * (ended.ScriptDuration - started.ScriptDuration),
    frames: traceEvents.filter(({ name }) => name === 'DrawFrame').length,
    heap,
    moved,
    requestsAtRest,
  };
}
