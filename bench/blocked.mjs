// What a visitor sees while a script blocks the main thread.
import { setTimeout as sleep } from 'node:timers/promises';
import { openPage } from './measure.mjs';
import { median, printTable } from './report.mjs';

const BLOCK = 500;
const style = '.box{display:block;width:200px;height:200px;background:teal}';
const box = (tag, attributes = '') => `<${tag} class="box" ${attributes}></${tag}>`;
const DEFINE = `import 'springwire/define';`;
const AIM = `${DEFINE} window.go = () => (document.querySelector('.box').to = '900px');`;

const PAGES = {
  Reveal: {
    markup: box('reveal-on-view', 'duration="2s" easing="linear" style="display:none"'),
    script: `${DEFINE} window.go = () => (document.querySelector('.box').style.display = '');`,
  },
  'Spring on translate, by tag': {
    markup: box('spring-value', 'name="translate" to="0px" spring="molasses"'),
    script: AIM,
  },
  'Spring on translate, by animate': {
    markup: box('div'),
    script: `import { animate } from 'springwire'; window.go = () => animate('.box', { x: 900 }, { spring: 'molasses' });`,
  },
  'Spring on a custom property': {
    markup: box('spring-value', 'to="0px" spring="molasses" style="translate:var(--spring-value)"'),
    script: AIM,
  },
};

/** A layer that stands still on an empty page: any new picture shows it out of step. */
const stillLayer = (script) => ({
  markup: `<div style="height:400px"></div>${box('parallax-layer', 'speed="-1" max="9000"')}<div style="height:9000px"></div>`,
  script: `${DEFINE} ${script}; window.go = () => {};`,
  scrolls: true,
});
PAGES['Still layer, scrolling (in step is 0)'] = stillLayer('');
PAGES['The same, with no scroll timelines'] = stillLayer('delete window.ScrollTimeline');

/** The number of different pictures that reach the screen during the block. */
async function countPictures(browser, origin, file, scrolls) {
  const { page, devtools } = await openPage(browser, origin);
  const pictures = [];
  devtools.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    pictures.push({ data, time: 1000 * metadata.timestamp });
    devtools.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  });
  await page.goto(`${origin}/${file}`);
  await devtools.send('Page.startScreencast', { maxWidth: 320 });
  await page.evaluate(() => void globalThis.go());
  const gesture = { x: 600, y: 300, yDistance: -500, speed: 400 };
  if (scrolls) devtools.send('Input.synthesizeScrollGesture', gesture).catch(() => {});
  await sleep(200);
  const end = await page.evaluate((ms) => {
    const end = Date.now() + ms;
    while (Date.now() < end);
    return end;
  }, BLOCK);
  await page.close();
  // The first 100 ms may still show frames from before the block.
  return new Set(
    pictures.filter(({ time }) => time > end - BLOCK + 100 && time < end).map(({ data }) => data),
  ).size;
}

export async function blocked({ browser, origin, rounds, publish }) {
  const rows = [];
  for (const [name, page] of Object.entries(PAGES)) {
    const file = await publish({ style, ...page });
    const counts = [];
    while (counts.length < rounds)
      counts.push(await countPictures(browser, origin, file, page.scrolls));
    rows.push([name, median(counts)]);
  }
  console.log(`## The main thread is blocked for ${BLOCK} ms\n`);
  printTable([['Motion', 'New pictures in the last 400 ms'], ...rows]);
}
