// The recipes that are markup and CSS alone.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { wheel, wheelTo } from './input.mjs';
import {
  box,
  centre,
  height,
  left,
  matrix,
  near,
  nextFrames,
  opacity,
  record,
  scrollY,
  shownText,
  style,
  top,
  until,
  untilSeen,
  untilShown,
  width,
} from './observe.mjs';
import { openMarkup, openRecipe } from './site.mjs';

const is = (expected) => (value) => value === expected;

test('a checkbox aims a spring, which overshoots and settles', async (t) => {
  const page = await openRecipe(t, 'spring-to');
  const knob = page.locator('.knob');
  const start = await left(knob);
  const places = await record(knob, (node) => node.getBoundingClientRect().left);
  await page.getByLabel('Night').press('Space');
  await untilSeen(places, (x) => x > start + 135);
  await until(() => left(knob), near(start + 128, 0.1));
  await knob.hover();
  await until(() => left(knob), near(start + 128 * 0.88, 0.1));
});

test('a card tilts toward the pointer, and lies flat when it leaves', async (t) => {
  const page = await openRecipe(t, 'tilt-card');
  const card = page.locator('.ticket');
  const { x, y } = await centre(card);
  await page.mouse.move(x + 120, y, { steps: 3 });
  await until(
    () => matrix(card, 'm13'),
    (turn) => turn < -0.15,
  );
  await page.mouse.move(x - 120, y, { steps: 3 });
  await until(
    () => matrix(card, 'm13'),
    (turn) => turn > 0.15,
  );
  await page.mouse.move(5, y);
  await until(() => matrix(card, 'm13'), near(0, 0));
});

test('a magnetic button reaches for a near pointer, and gives under a press', async (t) => {
  const page = await openRecipe(t, 'magnetic-button');
  const button = page.locator('.magnet');
  const home = await centre(button);
  const size = await width(button);
  const pull = async () => (await centre(button)).x - home.x;
  await page.mouse.move(home.x + size / 2 + 40, home.y, { steps: 3 });
  await until(pull, (x) => x > 15);
  await page.mouse.move(home.x, home.y);
  await page.mouse.down();
  await until(() => width(button), near(size * 0.88));
  await page.mouse.up();
  await page.mouse.move(5, home.y);
  await until(pull, near(0, 0.1));
  await until(() => width(button), near(size, 0.1));
});

test('a slider drives a colour and a number', async (t) => {
  const page = await openRecipe(t, 'colour-slider');
  const colour = () => style(page.locator('.dial'), 'background-color');
  await page.getByLabel('Temperature').press('End');
  await until(colour, is('rgb(255, 92, 57)'));
  await until(() => shownText(page.locator('[text]')), is('30'));
  await page.getByLabel('Temperature').press('Home');
  await until(colour, is('rgb(143, 211, 255)'));
});

test('a reading bar lags behind the scroll, then catches up', async (t) => {
  const page = await openRecipe(t, 'reading-bar');
  const bar = page.locator('.sw-reading-bar');
  assert.equal(await width(bar), 0);
  const lags = await record(bar, (node) => {
    const read = window.scrollY / (document.documentElement.scrollHeight - innerHeight);
    return read - node.getBoundingClientRect().width / innerWidth;
  });
  await wheelTo(page, Infinity);
  await until(() => width(bar), near(1280, 5));
  assert.ok((await lags()).filter((lag) => lag > 0.05).length > 2);
});

for (const [tag, text] of [
  ['scroll-progress page', 'h1'],
  ['spring-value to="0"', 'p'],
])
  test(`a reading bar that is left open does not hide the page: ${tag}`, async (t) => {
    const page = await openMarkup(
      t,
      `<link rel="stylesheet" href="/styles/effects.css"><script src="/dist/springwire.min.js"></script>
      <${tag} class="sw-reading-bar" /><${text} id="top" style="margin-bottom:300vh">Title</${text}>
      <p><button>Last</button></p>`,
    );
    await nextFrames(page);
    assert.ok((await width(page.locator('#top'))) > 1000);
    await page.getByRole('button').click();
    assert.ok(await page.evaluate(() => scrollY > 0));
  });

test('a reading bar is given up only where it holds the page', async (t) => {
  const page = await openMarkup(t, '<link rel="stylesheet" href="/styles/effects.css"><body>');
  const positionIn = (html) =>
    page.evaluate((markup) => {
      document.body.replaceChildren(
        ...new DOMParser().parseFromString(markup, 'text/html').body.childNodes,
      );
      return getComputedStyle(document.querySelector('.sw-reading-bar')).position;
    }, html);
  const START = '<scroll-progress page class="sw-reading-bar"';
  const TEXT = '<h1>Title</h1><p>Text</p>';
  const labels = [
    '<a href="#top">Top</a>',
    '<h1>A</h1>',
    '<h2>A</h2><p>B</p><p>C</p>',
    '<nav><a>A</a></nav>',
  ];
  for (const bar of labels.map((label) => `${START}>${label}</scroll-progress>`))
    for (const html of [
      bar + TEXT,
      TEXT + bar,
      `${bar}<div>Text</div>`,
      `<header>${bar}</header>${TEXT}`,
      `<div>${bar}</div><main>${TEXT}</main>`,
      `<main>${TEXT}</main><div>${bar}</div>`,
    ])
      assert.equal(await positionIn(html), 'fixed', html);
  for (const html of [
    `${START} />${TEXT}`,
    `<header>Site</header>${START} /><p>Text</p>`,
    `<h1>Title</h1>${START} /><p>Text</p>`,
    `<div>Site</div>${START} /><div>${TEXT}</div>`,
    `<main>${START} /><h2>Title</h2></main><footer>End</footer>`,
    `${START}><main>${TEXT}</main></scroll-progress><div>Added by a script</div>`,
  ])
    assert.equal(await positionIn(html), 'static', html);
});

test('counters wait until they are seen, then count up', async (t) => {
  const page = await openRecipe(t, 'counters');
  const counters = await page.locator('[text]').all();
  const texts = async () => (await Promise.all(counters.map(shownText))).join(' ');
  await nextFrames(page, 10);
  assert.equal(await texts(), '0 0 0');
  await wheelTo(page, Infinity);
  await until(texts, is('24 1,440 86,400'));
});

test('a marquee speeds up, turns round and leans with scrolling', async (t) => {
  const page = await openRecipe(t, 'marquee');
  const samples = await record(page.locator('.band span').first(), (node) => {
    const { translate, transform } = getComputedStyle(node);
    return {
      time: document.timeline.currentTime,
      place: parseFloat(translate) || 0,
      lean: new DOMMatrix(transform).c,
    };
  });
  // In multiples of the resting speed, a row in 16 s. The jump at a loop's end is left out.
  const motion = async () =>
    (await samples()).flatMap((now, index, all) => {
      const then = all[index - 1];
      if (!then || now.time === then.time || Math.abs(now.place - then.place) > 50) return [];
      return { speed: ((then.place - now.place) / (now.time - then.time)) * 160, lean: now.lean };
    });
  await untilSeen(motion, ({ speed, lean }) => near(1, 0.2)(speed) && lean === 0);
  await wheel(page, 2000, 10);
  await untilSeen(motion, ({ speed, lean }) => speed > 4 && lean < -0.05);
  await wheel(page, -2000, 10);
  await untilSeen(motion, ({ speed, lean }) => speed < -2 && lean > 0.05);
});

test('velocity skews, stretches and blurs, and leaves no trace at rest', async (t) => {
  const page = await openRecipe(t, 'velocity-effects');
  const looks = await record(page.locator('.columns'), (node) => {
    const of = (effect) => getComputedStyle(node.querySelector(`.sw-${effect}`));
    return [
      new DOMMatrix(of('skew').transform).b,
      Number(of('stretch').scale.split(' ').pop()) - 1,
      parseFloat(of('blur').filter.slice('blur('.length)),
    ];
  });
  await wheel(page, 1200, 8);
  await untilSeen(looks, (amounts) => amounts.every((amount) => amount > 0.05));
  await until(looks, (list) => list.at(-1).every(is(0)));
});

test('a covering picture moves inside its window and shows no edge', async (t) => {
  const page = await openRecipe(t, 'parallax-cover');
  const insets = [];
  for (const y of [0, 250, 500]) {
    await wheelTo(page, y);
    await nextFrames(page);
    const frame = await box(page.locator('.window'));
    const picture = await box(page.locator('.window img'));
    assert.ok(picture.top <= Math.max(frame.top, 0) + 0.5 && picture.bottom >= frame.bottom - 0.5);
    insets.push(picture.top - frame.top);
  }
  assert.ok(insets[0] < insets[1] && insets[1] < insets[2], String(insets));
});

test('a pinned story is scrubbed by scrolling, in both directions', async (t) => {
  const page = await openRecipe(t, 'pinned-story');
  const sky = () => style(page.locator('.sky'), 'background-color');
  const bloom = () => width(page.locator('.bloom'));
  await until(sky, is('rgb(28, 22, 80)'));
  await wheelTo(page, 1400);
  await until(sky, is('rgb(255, 196, 208)'));
  assert.equal(await top(page.locator('.scene')), 0);
  assert.equal(await bloom(), 0);
  await wheelTo(page, Infinity);
  await until(bloom, near(720 * 0.18));
  await wheelTo(page, 0);
  await until(sky, is('rgb(28, 22, 80)'));
  assert.equal(await height(page.locator('.stem')), 0);
});

test('a paged scene brings each page in turn, with the balloon pinned', async (t) => {
  const page = await openRecipe(t, 'paged-scene');
  const balloon = page.locator('.ascent svg');
  const pageHeight = await height(page.locator('.ascent'));
  const pinned = await top(balloon);
  const headingPlace = await top(page.getByText('Scroll down'));
  for (const heading of ['through the clouds', 'and land.']) {
    await wheel(page, pageHeight);
    await until(() => top(page.getByText(heading)), near(headingPlace, 4));
    await until(() => top(balloon), near(pinned));
  }
});

test('smooth scrolling glides through a notch, and keeps links and keys', async (t) => {
  const page = await openRecipe(t, 'smooth-scroll');
  const positions = await record(page.locator('body'), () => window.scrollY);
  await wheel(page, 200, 1);
  await until(() => scrollY(page), near(200));
  assert.ok(new Set(await positions()).size > 5);
  await page.getByText('Or jump to the end').click();
  await until(() => top(page.locator('#ground-floor')), near(0));
  await page.keyboard.press('Home');
  await until(() => scrollY(page), near(0));
});

test('a hero’s parts enter in order', async (t) => {
  const page = await openRecipe(t, 'hero-sequence');
  await page.addInitScript(() => {
    window.entrances = [];
    addEventListener(
      'reveal',
      ({ target }) => window.entrances.push(target.firstElementChild.localName),
      true,
    );
  });
  await page.reload();
  await untilShown(page.locator('.opening p'));
  await until(() => width(page.locator('.rule')), near(await width(page.locator('.opening'))));
  assert.deepEqual(await page.evaluate(() => window.entrances), ['svg', 'h2', 'p']);
});

test('a ball in a slow clock takes the same path, later', async (t) => {
  const page = await openRecipe(t, 'slow-motion');
  const shares = await record(page.locator('.replay'), (node) =>
    [...node.querySelectorAll('.ball')].map(
      (ball) => parseFloat(getComputedStyle(ball).translate) / (node.clientWidth * 0.64),
    ),
  );
  await page.getByLabel('Send them across').check();
  await untilSeen(shares, ([fast, slow]) => fast > 1 && slow < 0.5);
  await untilSeen(shares, ([fast, slow]) => near(1, 0.01)(fast) && slow > 1.1);
});

test('data attributes reveal, drift and spring, and so does viewmotion markup', async (t) => {
  const page = await openRecipe(t, 'data-form');
  await untilShown(page.locator('h2'));
  assert.equal(await opacity(page.getByText('Flask')), 0);
  const inset = async () => (await top(page.locator('img'))) - (await top(page.locator('.photo')));
  const insetBefore = await inset();
  await wheelTo(page, 300);
  await until(inset, (now) => now > insetBefore + 30);
  await wheelTo(page, Infinity);
  for (const text of ['Sunday', 'Boots', 'Flask']) await untilShown(page.getByText(text));
  await page.getByText('Hover me').hover();
  await until(() => style(page.getByText('Hover me'), 'rotate'), is('-12deg'));
});
