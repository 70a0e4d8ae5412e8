// Markup can shadow any member of the document or of a form, and any global that is not defined.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { watchedPage } from './site.mjs';

const EXTRA = [
  'host',
  'sheet',
  'channels',
  'ownerSVGElement',
  'getScreenCTM',
  'adoptedStyleSheets',
];
const GLOBALS = [
  'Springwire',
  'litPropertyMetadata',
  'reactiveElementVersions',
  'reactiveElementPolyfillSupport',
  'ShadyCSS',
];
const EFFECTS = [
  'data-spring-value="from: 0; to: 1; duration: 50"',
  'data-tween-value="duration: 50; trigger: view"',
  'data-reveal-on-view="slide-left; duration: 50"',
  'data-parallax-layer="-0.5"',
  'data-scroll-progress data-scroll-velocity data-pointer-position',
  'data-drag-inertia="bounds: parent" data-spring-size data-motion-clock',
  'data-spring-list data-fluid-scroll',
].join(' ');

const TAGS = `<spring-value id="spring" follow="#source"></spring-value>
  <spring-value id="source" style="--spring-to: 3" duration="50"></spring-value>
  <reveal-on-view id="reveal" duration="50">Text</reveal-on-view>
  <parallax-layer id="layer" speed="-0.5">Text</parallax-layer>`;

/** What a page shows after a scroll, with hidden fields and images of these names. */
async function pictureWith(t, pickNames) {
  const { page, base } = await watchedPage(t);
  const members = await page.evaluate(() =>
    [document, document.createElement('form')].flatMap((node) => {
      const names = [];
      for (const name in node) names.push(name);
      return names;
    }),
  );
  const names = pickNames([...new Set([...members, ...EXTRA])]);
  const fields = names.map((name) => `<input type="hidden" name="${name}">`).join('');
  const images = names.map((name) => `<img hidden name="${name}">`).join('');
  const ids = pickNames(GLOBALS)
    .map((id) => `<i hidden id="${id}"></i>`)
    .join('');
  const body = `<!doctype html><link rel="icon" href="data:,"><body style="height: 3000px">
    <div data-springwire="off">${images}${ids}</div>
    <div style="height: 200px"></div>
    <form id="outer">${fields}${TAGS}</form>
    <form id="own" ${EFFECTS}>${fields}<p>Text</p></form>
    <script src="/dist/springwire.min.js"></script>`;
  await page.route(`${base}page`, (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(`${base}page`);
  await page.mouse.wheel(0, 100);
  return page.evaluate(async () => {
    const find = (selector) => Document.prototype.querySelector.call(document, selector);
    const frame = () => new Promise(requestAnimationFrame);
    for (let quiet = 0; quiet < 10; await frame())
      quiet = scrollY === 100 && !find('[data-moving]') ? quiet + 1 : 0;
    const read = (selector, ...properties) =>
      properties.map((name) => getComputedStyle(find(selector)).getPropertyValue(name));
    return [
      typeof Springwire.animate,
      ...read('#spring', '--spring-value'),
      ...read('#reveal', 'opacity'),
      ...read('#layer', 'translate'),
      ...read(
        '#own',
        '--spring-value',
        '--tween-value',
        'opacity',
        'translate',
        '--scroll-progress',
      ),
    ];
  });
}

test('names and ids in the markup change nothing', { timeout: 60_000 }, async (t) => {
  const plain = await pictureWith(t, () => []);
  assert.deepEqual(plain.slice(0, 8), [
    'function',
    '3',
    '1',
    '0px 50px',
    '1',
    '1',
    '1',
    '0px 50px',
  ]);
  assert.deepEqual(await pictureWith(t, (names) => names), plain);
});
