// A landing page on a slow phone network: what it downloads, when it paints, and its CPU time.
import { setTimeout as sleep } from 'node:timers/promises';
import { LANDING_PAGE, markup, style } from './landing-page.mjs';
import { openPage, wheel } from './measure.mjs';
import { LOADER } from './pages.mjs';
import { median, medianOf, printTable, ratioOf } from './report.mjs';

const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1.6e6 / 8,
  uploadThroughput: 750e3 / 8,
};

const CONTENDERS = {
  'No motion': { markup: markup() },
  Springwire: { markup: LANDING_PAGE, head: LOADER },
  'Springwire, plain reveals, layers and counters only': {
    markup: markup({
      reveal: 'data-reveal-on-view="once"',
      card: 'data-reveal-on-view="once"',
      layer: 'data-parallax-layer="-0.2"',
      counter: 'data-tween-value="count"',
    }),
    head: LOADER,
  },
  'Springwire, async': { markup: LANDING_PAGE, head: LOADER.replace('<script', '<script async') },
  'Springwire, one script': {
    markup: LANDING_PAGE,
    script: `import 'springwire/define'`,
    isInHead: true,
  },
  GSAP: {
    markup: markup(),
    head: '<style>.hero,.card{opacity:0}</style>',
    script: `import gsap from 'gsap'; import ScrollTrigger from 'gsap/ScrollTrigger'; gsap.registerPlugin(ScrollTrigger);
      ScrollTrigger.batch('.hero,.card', { once: true, onEnter: (all) => gsap.fromTo(all, { y: 24 }, { opacity: 1, y: 0, duration: 0.6, stagger: 0.08 }) });
      const logos = document.querySelector('.logos');
      logos.append(...logos.cloneNode(true).children);
      gsap.to(logos.children, { x: -1920, duration: 32, ease: 'none', repeat: -1 });
      const button = document.querySelector('.button');
      button.onpointerenter = button.onpointerleave = ({ type }) =>
        gsap.to(button, { '--spring-value': Number(type === 'pointerenter'), ease: 'back' });
      for (const trigger of document.querySelectorAll('.band'))
        gsap.fromTo(trigger, { y: -92 }, { y: 92, ease: 'none', scrollTrigger: { trigger, scrub: true } });
      for (const trigger of document.querySelectorAll('.count'))
        gsap.from(trigger, { textContent: 0, snap: { textContent: 1 }, duration: 1.5, scrollTrigger: { trigger } });`,
  },
  'AOS and Rellax, reveals and layers only': {
    markup: markup({ reveal: 'data-aos="fade-up"', card: 'data-aos="fade-up"' }),
    script: `import AOS from 'aos'; import 'aos/dist/aos.css'; import Rellax from 'rellax';
      AOS.init({ once: true, duration: 600 }); new Rellax('.band', { speed: -2, center: true });`,
  },
};

function watchPaints() {
  const seen = (window.seen = { shift: 0 });
  const watch = (type, note) =>
    new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({
      type,
      buffered: true,
    });
  watch(
    'paint',
    ({ name, startTime }) => name === 'first-contentful-paint' && (seen.first = startTime),
  );
  watch(
    'largest-contentful-paint',
    ({ element, startTime }) => element?.matches('.hero') && (seen.hero = startTime),
  );
  watch('layout-shift', ({ value }) => (seen.shift += value));
}

async function visit(browser, origin, file) {
  const { page, devtools, errors } = await openPage(browser, origin);
  const cpu = async () =>
    1000 *
    (await devtools.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'ThreadTime',
    ).value;
  await page.addInitScript(watchPaints);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', NETWORK);
  const before = await cpu();
  await page.goto(`${origin}/${file}`);
  await sleep(2500);
  await wheel(page);
  await sleep(1500);
  const result = await page.evaluate(() => ({
    ...window.seen,
    bytes: performance
      .getEntriesByType('resource')
      .reduce((sum, each) => sum + each.encodedBodySize, 0),
  }));
  const time = (await cpu()) - before;
  await page.close();
  if (errors.length) throw errors[0];
  return { hero: NaN, ...result, cpu: time };
}

export async function landing({ browser, origin, rounds, publish }) {
  const names = Object.keys(CONTENDERS);
  const files = await Promise.all(
    names.map((name) => publish({ style, linksStyle: true, ...CONTENDERS[name] })),
  );
  const results = names.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, file] of files.entries())
      results[index].push(await visit(browser, origin, file));
  }
  const paint = (visits, field) =>
    Number.isNaN(medianOf(visits, field))
      ? 'not counted'
      : `${Math.round(medianOf(visits, field))}: ${ratioOf(visits, results[0], field).text}`;
  console.log('## A landing page at 1.6 Mbit/s and 150 ms\n');
  printTable([
    [
      'Contender',
      'Bytes',
      'First paint, ms (≤ 1.2×)',
      'Hero as largest paint, ms (≤ 1.6×)',
      'Layout shift',
      'CPU, ms',
    ],
    ...results.map((visits, index) => [
      names[index],
      medianOf(visits, 'bytes'),
      paint(visits, 'first'),
      paint(visits, 'hero'),
      median(visits.map(({ shift }) => shift)).toFixed(4),
      Math.round(medianOf(visits, 'cpu')),
    ]),
  ]);
}
