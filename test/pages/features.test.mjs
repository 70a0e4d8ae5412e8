// Features under the loader: when they are fetched, and what happens while they are missing.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { reach } from '../../scripts/on-demand/graph.mjs';
import { root } from '../../scripts/run.mjs';
import {
  append,
  FAILED,
  filesArrived,
  filesOf,
  gap,
  heard,
  LOADER,
  modulesIn,
  notFound,
  open,
  read,
  script,
  stall,
} from './built.mjs';
import { near, nextFrames, opacity, record, style, top, until, untilShown } from './observe.mjs';

const times = (count, markup) => markup.repeat(count);
const scrollTo = (page, top) => page.evaluate((top) => window.scrollTo(0, top), top);

function warningsOf(page) {
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  return warnings;
}

describe('the markup tells the loader of a feature, which comes in the first round', () => {
  const CASES = {
    stagger: '<div class="sw-reveal sw-stagger"><p>A</p></div>',
    'spring-entrance': '<reveal-on-view spring="stiff">A</reveal-on-view>',
    easing: '<p data-reveal-on-view="fade; easing: easeInQuad">A</p>',
    driver: '<motion-clock><p data-reveal-on-view>A</p></motion-clock>',
    defaults: '<main data-reveal-defaults="once"><p class="sw-reveal">A</p></main>',
    viewmotion: `<div data-stagger='{"step":9}'><p data-motion='{"preset":"fade"}'>A</p></div>`,
    pairs: `<p data-reveal-on-view='{"once":true}'>A</p>`,
    crowd: times(60, '<p data-reveal-on-view style="height: 100px">A</p>'),
    player: '<tween-value count paused>12</tween-value>',
    follow: '<input type="range"><spring-value follow="input">A</spring-value>',
    mixing: '<p data-tween-value="values: 1px, 2px">A</p>',
    text: '<spring-value to="5" text>5</spring-value>',
    selectors: '<p data-scroll-velocity="target: b"><b>A</b></p>',
  };
  for (const [feature, markup] of Object.entries(CASES)) {
    it(feature, async (t) => {
      const files = stall();
      const routes = { '**/parts/*/*': files.answer };
      const { page, parts, features } = await open(t, LOADER, markup, { routes });
      await nextFrames(page, 3);
      const atFirst = parts();
      assert.ok(features().includes(feature), `Only ${features()}`);
      files.release();
      await filesArrived(page);
      await nextFrames(page, 5);
      assert.deepEqual(parts(), atFirst);
    });
  }
});

it('a feature that comes in a second round brings neither the API nor Lit', () => {
  const folder = /tags\/parts\/\w+/.exec(read('springwire.auto.js'))[0];
  const features = readdirSync(join(root, 'dist', folder)).filter((name) => /^\D+\.js$/.test(name));
  assert.ok(features.includes('fit.js'));
  const importsOf = (file) => read(`${folder}/${file}`).match(/(?<="\.\/)\w+\.js(?=")/g) ?? [];
  for (const feature of features) {
    const files = [...reach([feature], importsOf)];
    const sources = files.flatMap((file) => modulesIn(`${folder}/${file}`));
    const unwanted = sources.filter((path) => /\/global\.ts|\/@lit\//.test(path));
    assert.deepEqual(unwanted, [], feature);
  }
});

describe('a page that is common, but has nothing odd, fetches no feature', () => {
  const CASES = {
    'a wrapper that hides sideways overflow': `<div style="overflow-x: hidden">${gap(200)}<p class="sw-parallax">A</p><p class="sw-reveal-fade-left">B</p>${gap(2000)}</div>`,
    'a body as high as the window': `<style>html, body { height: 100% } body { overflow-x: hidden }</style><p class="sw-parallax">A</p>${gap(2000)}`,
    'a section that is higher than the window': `${gap(900)}<section class="sw-reveal" style="height: 9000px">A</section>`,
    'a card with a badge and a cropped picture': `${gap(900)}<div class="sw-reveal" style="position: relative"><b style="position: absolute; right: 0">New</b><div style="overflow: hidden"><p style="scale: 2">A</p></div></div>${gap(900)}`,
    'attributes and classes of other libraries':
      '<reveal-on-view class="sticky text-lg" data-target="x" aria-label="Name" style="margin: 0" once>A</reveal-on-view>',
  };
  for (const [name, markup] of Object.entries(CASES)) {
    it(`with ${name}`, async (t) => {
      const { page, features } = await open(t, LOADER, markup);
      await filesArrived(page);
      for (const top of [200, 250, 400, 700])
        await scrollTo(page, top).then(() => nextFrames(page));
      await until(
        () => page.locator('[data-sw-waiting]').count(),
        (count) => !count,
      );
      assert.deepEqual(features(), []);
    });
  }
});

describe('a condition of the page fetches its feature', () => {
  it('for a layer in a scroller, which holds still until then', async (t) => {
    const files = stall();
    const markup = `<div id="box" style="height: 300px; overflow: auto"><p class="sw-parallax-50">A</p>${gap(2000)}</div>${gap(2000)}`;
    const routes = [[filesOf('scroll-geometry'), files.answer]];
    const { page, features } = await open(t, LOADER, markup, { routes });
    await until(features, (names) => names.includes('scroll-geometry'));
    await scrollTo(page, 30);
    await page.$eval('#box', (box) => box.scrollTo(0, 10));
    await nextFrames(page, 3);
    assert.equal(await style(page.locator('p'), '--parallax-offset'), '0px');
    files.release();
    await until(
      () => style(page.locator('p'), '--parallax-offset'),
      (offset) => offset === '5px',
    );
  });

  it('for such a layer, which moves even if the file was overdue', async (t) => {
    const files = stall();
    const markup = `<div id="box" style="height: 300px; overflow: auto"><p class="sw-parallax-50">A</p>${gap(2000)}</div>`;
    const routes = [[filesOf('scroll-geometry'), files.answer]];
    const { page } = await open(t, LOADER, markup, {
      routes,
      expected: /"scrollGeometry" has not come/,
    });
    await page.waitForEvent('console');
    files.release();
    await page.$eval('#box', (box) => box.scrollTo(0, 10));
    await until(
      () => style(page.locator('p'), '--parallax-offset'),
      (offset) => offset === '5px',
    );
  });

  it('for a layer on a page that is zoomed later', async (t) => {
    const { page, features } = await open(
      t,
      LOADER,
      `<main><p class="sw-parallax-50" style="margin: 0">A</p></main>${gap(2000)}`,
    );
    await scrollTo(page, 10);
    await until(() => top(page.locator('p')), near(3, 0.1));
    assert.deepEqual(features(), []);
    await page.$eval('main', (main) => (main.style.zoom = 2));
    await until(
      () => style(page.locator('p'), '--parallax-offset'),
      (offset) => offset === '2.5px',
    );
  });

  it('for waiting content whose child is fixed to the screen', async (t) => {
    const markup = `${gap(2000)}<div class="sw-reveal"><p style="position: fixed; top: 0">A</p></div>`;
    await untilShown((await open(t, LOADER, markup)).page.locator('p'));
  });

  it('for an @keyframes that has the name of a preset', async (t) => {
    const markup =
      '<style>@keyframes zoom-in { from { rotate: 9deg } }</style><p class="sw-reveal-zoom-in sw-duration-9000">A</p>';
    const { page } = await open(t, LOADER, markup);
    await page.waitForSelector('[data-revealed]');
    const first = await page.$eval('p', (p) => p.getAnimations()[0].effect.getKeyframes()[0]);
    assert.deepEqual([first.rotate, first.scale], ['9deg', undefined]);
  });

  it('for a page that becomes a crowd', async (t) => {
    const card = '<p data-reveal-on-view="duration: 20" style="height: 200px">A</p>';
    const { page, features } = await open(t, LOADER, card);
    await page.waitForSelector('[data-revealed]');
    await append(page, times(80, card));
    await until(features, (names) => names.includes('crowd'));
    await scrollTo(page, 1e6);
    await untilShown(page.locator('p').last());
  });
});

describe('while a feature is on its way', () => {
  it('an entrance waits for it, and then plays the right way', async (t) => {
    const files = stall();
    const markup = `${gap(1000)}<reveal-on-view duration="9s">A</reveal-on-view>${gap(500)}`;
    const { page } = await open(t, LOADER, markup, {
      routes: [[filesOf('easing.feature'), files.answer]],
    });
    await filesArrived(page);
    await page.$eval('reveal-on-view', (tag) => (tag.easing = 'steps(2)'));
    await scrollTo(page, 1000);
    await nextFrames(page, 5);
    assert.equal(await opacity(page.locator('reveal-on-view')), 0);
    files.release();
    await page.waitForSelector('[data-revealed]');
    const easing = await page.$eval(
      'reveal-on-view',
      (tag) => tag.getAnimations()[0].effect.getTiming().easing,
    );
    assert.equal(easing, 'steps(2)');
  });

  it('a call and a click are kept for it, and a counter goes on from where it is', async (t) => {
    const files = stall();
    const markup = `<tween-value id="called" count duration="60s">9,000,000</tween-value>
      <p id="pressed" class="sw-count sw-duration-60000">9,000,000</p>
      <button type="button" commandfor="pressed" command="--sw-pause">Pause</button>`;
    const { page } = await open(t, LOADER, markup, {
      routes: [[filesOf('player.feature'), files.answer]],
    });
    const valueOf = async (id) => Number(await style(page.locator(id), '--tween-value'));
    await until(() => valueOf('#pressed'));
    const samples = await record(page.locator('#pressed'), (p) =>
      Number(p.style.getPropertyValue('--tween-value')),
    );
    await page.click('button');
    await page.$eval('#called', (tag) => void tag.finish());
    files.release();
    await until(
      () => valueOf('#called'),
      (value) => value === 9e6,
    );
    await nextFrames(page, 3);
    const held = await valueOf('#pressed');
    await nextFrames(page, 5);
    assert.equal(await valueOf('#pressed'), held);
    const seen = await samples();
    assert.deepEqual(
      seen,
      seen.toSorted((one, other) => one - other),
    );
    assert.deepEqual(await heard(page), { 'motionstart called': 1, 'motionstart pressed': 1 });
  });

  it('a stranger’s property is not written before it has been checked', async (t) => {
    const routes = [[filesOf('rare-kinds.feature'), notFound]];
    const { page } = await open(t, LOADER, '', {
      routes,
      expected: /Failed to load|^Springwire: /,
    });
    await append(page, '<p data-tween-value="name: flex-grow; duration: 0">A</p>');
    await until(
      () => style(page.locator('p'), '--tween-value'),
      (value) => value === '1',
    );
    assert.equal(await style(page.locator('p'), 'flex-grow'), '0');
  });
});

describe('a feature’s file that fails or never comes leaves nothing hidden, and warns once', () => {
  const CASES = {
    stagger: '<div data-reveal-on-view="stagger"><p>A</p></div>',
    driver: '<reveal-on-view exit><p>A</p></reveal-on-view>',
    keyframes: '<p data-reveal-on-view="tumble">A</p>',
    geometry: '<div class="sw-reveal" style="display: contents"><p>A</p></div>',
    defaults: '<main data-reveal-defaults="once"><p class="sw-reveal">A</p></main>',
  };
  for (const [feature, markup] of Object.entries(CASES)) {
    for (const [fate, answer] of Object.entries({ fails: notFound, 'never comes': () => {} })) {
      it(`${feature} ${fate}`, async (t) => {
        const { page } = await open(t, LOADER, '', {
          routes: [[filesOf(`/${feature}.feature`), answer]],
          expected: new RegExp(`${FAILED.source}|^Springwire: `),
        });
        const warnings = warningsOf(page);
        await append(page, times(2, markup));
        await until(() => warnings.length);
        for (const each of await page.locator('p').all()) await untilShown(each);
        await nextFrames(page, 5);
        assert.equal(await page.locator('[data-sw-waiting]').count(), 0);
        assert.equal(warnings.length, 1);
        assert.equal((await heard(page))['reveal '], 2);
        assert.match(warnings[0], new RegExp(`The file for "${feature}" has not come`));
      });
    }
  }
});

describe('a tag that is defined, and waits for another file, keeps its early layout', () => {
  const WIDE = times(3, '<p style="flex: none; width: 900px">Some words</p>');
  const TAGS = {
    'fluid-scroll style="display: flex"': WIDE,
    'scroll-track': WIDE,
    'parallax-scene': WIDE,
    'motion-marquee': times(80, 'Some words '),
    'motion-marquee axis="y"': times(3, '<p>Some words</p>'),
    'spring-box match="h1"': 'Some words',
    'spring-size': WIDE,
  };
  const NEVER_OVERDUE = '<script>window.setTimeout = () => 0</script>';
  const layoutOf = (tag) => ({
    height: tag.offsetHeight,
    pageWidth: document.documentElement.scrollWidth,
    styles: ['position', 'visibility', 'alignContent'].map((name) => getComputedStyle(tag)[name]),
  });

  for (const [start, content] of Object.entries(TAGS)) {
    it(`<${start}>`, async (t) => {
      const [tag] = start.split(' ');
      const [own, other] = [stall(), stall()];
      const routes = [
        ['**/parts/**', own.answer],
        [filesOf('rules/rules.'), other.answer],
      ];
      const head = `${NEVER_OVERDUE}<meta name="springwire" content="b">${LOADER}`;
      const { page } = await open(t, head, `<${start}>${content}</${tag}>`, { routes });
      const early = await page.locator(`${tag}:not(:defined)`).evaluate(layoutOf);
      own.release();
      assert.deepEqual(await page.locator(`${tag}:defined`).evaluate(layoutOf), early);
    });
  }
});

it('tags/<tag>.js has all of its tag’s features, and starts nothing else', async (t) => {
  const head = script('/dist/tags/reveal-on-view.js', 'type="module"');
  const markup = `<reveal-on-view stagger spring="stiff" margin="10px"><p>A</p></reveal-on-view>
    <spring-value></spring-value><b class="sw-reveal">B</b>`;
  const { page } = await open(t, head, markup);
  await page.waitForSelector('p[data-revealed]');
  assert.equal(await page.locator('spring-value:defined, b[data-revealed]').count(), 0);
});

it('a plain page has one MutationObserver', async (t) => {
  const count = `<script>
    window.observers = 0;
    window.MutationObserver = class extends MutationObserver {
      constructor(listener) { super(listener); observers++; }
    };
  </script>`;
  const markup = `<reveal-on-view>A</reveal-on-view><p class="sw-reveal">B</p><p data-parallax-layer>C</p>${gap(2000)}`;
  const { page } = await open(t, count + LOADER, markup);
  await filesArrived(page);
  await nextFrames(page, 5);
  assert.deepEqual(
    await page.evaluate(() => [window.observers, Object.keys(window.heard).length]),
    [1, 2],
  );
});
