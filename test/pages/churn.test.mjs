// Pages that keep changing, or start many effects at once.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { filesArrived, gap, LOADER, open, WHOLE } from './built.mjs';
import { nextFrames, until } from './observe.mjs';

async function metricsOf(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable');
  return async (name) => {
    if (name === 'Nodes') await devtools.send('HeapProfiler.collectGarbage');
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics.find((metric) => metric.name === name).value;
  };
}

/** Each effect that works on its children, and what they are. */
const PARENTS = [
  ['<div id="box" class="sw-reveal sw-stagger">'],
  ['<reveal-on-view id="box" stagger name="--shown" duration="20">'],
  ['<reveal-text id="box" preset="dim" scrub offset="start 0px, start -900px">'],
  ['<div id="box" class="sw-words">'],
  ['<tween-value id="box" count trigger="manual">'],
  ['<div id="box" data-spring-value="text; to: 1">'],
  ['<spring-value id="box" to="1" target="p">'],
  ['<scroll-velocity id="box" target="p">'],
  ['<spring-list id="box" duration="20">'],
  ['<spring-size id="box" duration="20">'],
  ['<motion-marquee id="box">', 'data-spring-value'],
  ['<scroll-steps id="box">'],
  ['<motion-cycle id="box" fit interval="20" duration="20">'],
  ['<scroll-track id="box">'],
  ['<fluid-scroll id="box" style="display: flex; scroll-snap-type: x mandatory">'],
  ['<drag-inertia id="box" handle="p">'],
  ['<parallax-layer id="box" cover>'],
  ['<parallax-scene id="box" pages="2">', 'data-parallax-layer'],
  ['<motion-sequence id="box">', 'data-reveal-on-view'],
  ['<motion-clock id="box">', 'data-tween-value'],
  ['<div style="position: relative"><spring-box match="p"></spring-box><div id="box">'],
];

describe('when children are replaced 200 times, no more nodes stay alive', () => {
  for (const [opening, attribute = ''] of PARENTS) {
    it(opening, async (t) => {
      const children = `<p ${attribute} style="width: 300px">Row <b>12</b></p>`.repeat(10);
      const { page } = await open(t, WHOLE, `${gap(10)}${opening}${children}`);
      const read = await metricsOf(page);
      async function nodesAfter(turns) {
        await page.evaluate(
          async ([children, turns]) => {
            for (let turn = 1; turn <= turns; turn++) {
              document.querySelector('#box').innerHTML = children;
              await new Promise(turn % 10 ? queueMicrotask : requestAnimationFrame);
              await new Promise((resolve) => scheduler.postTask(resolve));
            }
          },
          [children, turns],
        );
        await nextFrames(page, 5);
        await until(async () => !(await page.locator('[data-leaving]').count()));
        return read('Nodes');
      }
      const before = await nodesAfter(10);
      const after = await nodesAfter(200);
      // One set of children is 40 nodes.
      assert.ok(after - before < 200, `${before} nodes became ${after}`);
    });
  }
});

describe('effects that start together share their layouts', () => {
  const CASES = {
    'texts that enter': [
      '<p class="sw-words" style="position: fixed">One two three</p>',
      200,
      '[data-piece]',
    ],
    'texts that wait split': [
      '<p data-reveal-text="preset: dim; scrub">One two</p>',
      50,
      '[data-piece]',
    ],
    marquees: ['<motion-marquee><b>One</b><b>Two</b></motion-marquee>', 30, '[data-marquee-copy]'],
    'marquees of bare text': ['<p data-motion-marquee>Some news</p>', 30, '[data-marquee-copy]'],
  };
  for (const [name, [markup, count, evidence]] of Object.entries(CASES)) {
    it(name, async (t) => {
      const { page } = await open(t, LOADER, '<main></main>');
      await page.evaluate(() => Springwire.load().then(() => {}));
      await filesArrived(page);
      const read = await metricsOf(page);
      const before = await read('LayoutCount');
      await page.evaluate(
        async ([markup, evidence]) => {
          document.querySelector('main').innerHTML = markup;
          do await new Promise(requestAnimationFrame);
          while (!document.querySelector(`main > :last-child ${evidence}`));
        },
        [markup.repeat(count), evidence],
      );
      const layouts = (await read('LayoutCount')) - before;
      assert.ok(layouts < 20, `${layouts} layouts`);
    });
  }
});
