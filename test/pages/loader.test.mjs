// dist/springwire.auto.js, on pages and servers that are not ours.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { unzipSync } from 'fflate';
import { root } from '../../scripts/run.mjs';
import { TAG_NAMES } from '../../scripts/tag-names.mjs';
import {
  append,
  filesArrived,
  filesOf,
  gap,
  heard,
  LOADER,
  notFound,
  open,
  read,
  script,
  stall,
  WHOLE,
} from './built.mjs';
import { nextFrames, opacity, record, style, until, untilShown } from './observe.mjs';
import { watchedPage } from './site.mjs';

const BASE = '<meta name="springwire-base" content="dist">';

const FALLS_BACK = /Failed to load resource|so springwire.min.js is used/;

const SAMPLE = `<reveal-on-view id="tag" duration="30">Tag</reveal-on-view>
  <p id="attribute" data-reveal-on-view="duration: 30">Attribute</p>
  <p id="spring" data-spring-value="from: 0; to: 1; duration: 30">Spring</p>`;

const asScript = (body) => (route) => route.fulfill({ contentType: 'text/javascript', body });
const untilPainted = (page) =>
  until(() => page.evaluate(() => performance.getEntriesByType('paint').length));

async function expectSampleToPlay(page) {
  await until(
    () => style(page.locator('#spring'), '--spring-value'),
    (value) => value === '1',
  );
  for (const id of ['#tag', '#attribute']) {
    await until(() => page.locator(`${id}[data-revealed]`).count());
    await untilShown(page.locator(id));
  }
}

const ONCE_EACH = {
  'reveal tag': 1,
  'motionstart tag': 1,
  'reveal attribute': 1,
  'motionstart attribute': 1,
  'motionstart spring': 1,
};

describe('the loader fetches', () => {
  it('nothing for a page with no effect, markup that is not read, or another vendor’s tag', async (t) => {
    const { page, fetched } = await open(
      t,
      LOADER,
      `<their-widget data-motion="fade"></their-widget>
      <p data-reveal-on-view="false"></p><div data-springwire="OFF"><p data-spring-value class="sw-count"></p></div>
      <p class="sw-tilt sw-delay-100 sw-repeat"></p><p class="sw-reveal" data-reveal-on-view="false"></p>`,
    );
    await nextFrames(page, 5);
    assert.deepEqual(fetched, ['dist/springwire.auto.js']);
  });

  it('all that a page needs at once, and no more', async (t) => {
    const files = stall();
    const { page, parts, modules } = await open(t, LOADER, '<p data-reveal-on-view>Text</p>', {
      routes: { '**/parts/*/*': files.answer },
    });
    await nextFrames(page, 5);
    const atFirst = parts();
    files.release();
    await page.waitForSelector('[data-revealed]');
    assert.deepEqual(parts(), atFirst);
    const folders = modules().flatMap((path) => /components\/([\w-]+)\//.exec(path)?.[1] ?? []);
    assert.deepEqual([...new Set(folders)], ['reveal-on-view']);
    assert.doesNotMatch(modules().join(), /classes\.|\.feature\.|@lit/);
  });

  it('the class form only for a page that has it, and holds its content back', async (t) => {
    const files = stall();
    const { page, modules } = await open(t, LOADER, '<p class="sw-reveal-fade">Text</p>', {
      routes: { '**/parts/*/*': files.answer },
    });
    assert.equal(await opacity(page.locator('p')), 0);
    files.release();
    await page.waitForSelector('[data-revealed]');
    assert.match(modules().join(), /embed\/classes\./);
    assert.doesNotMatch(modules().join(), /reveal-text|tween-value|\.feature\.|@lit/);

    await append(page, '<p class="sw-letters sw-duration-9000">Hi</p><p class="sw-count">5</p>');
    await page.waitForSelector('.sw-letters [data-piece]');
    await page.waitForSelector('.sw-count [aria-hidden]');
  });

  it('what comes, changes or is switched on later', async (t) => {
    const { page } = await open(
      t,
      LOADER,
      '<div data-springwire="off"><p id="one" data-spring-value="3"></p></div><p id="two"></p>',
    );
    await append(
      page,
      '<section><tween-value id="three" values="0, 5" duration="0"></tween-value></section>',
    );
    await until(
      () => style(page.locator('#three'), '--tween-value'),
      (value) => value === '5',
    );
    await page.$eval('#two', (element) => element.setAttribute('data-scroll-progress', 'page'));
    await until(
      () => style(page.locator('#two'), '--scroll-progress'),
      (value) => value === '0',
    );
    await page.$eval('div', (element) => element.removeAttribute('data-springwire'));
    await until(
      () => style(page.locator('#one'), '--spring-value'),
      (value) => value === '3',
    );
  });

  it('what buttons need, even on a page with no effect', async (t) => {
    const { page } = await open(
      t,
      LOADER,
      '<button id="calm" type="button" commandfor="calm" command="--sw-reduce-motion">Calm</button>',
    );
    await page.getByRole('button', { pressed: false }).and(page.locator('[aria-pressed]')).click();
    assert.equal(await page.locator('#calm').getAttribute('data-reduced-motion'), 'always');
  });

  it('every tag, and lays each out as its own styles will', async (t) => {
    const files = stall();
    const markup = TAG_NAMES.map((tag) => `<${tag}>Text</${tag}>`).join('');
    const { page } = await open(t, LOADER, markup, { routes: { '**/parts/*/*': files.answer } });
    const boxes = () =>
      page.$$eval('body > *', (all) => all.map((each) => [each.offsetTop, each.offsetHeight]));
    const before = await boxes();
    files.release();
    await until(
      () => page.locator(':not(:defined)').count(),
      (count) => !count,
    );
    await nextFrames(page, 5);
    assert.deepEqual(await boxes(), before);
  });

  it('files that are named by their content, and are all in the zip', () => {
    const zip = unzipSync(readFileSync(join(root, 'dist/springwire.zip')));
    const [hash] = readdirSync(join(root, 'dist/tags/parts'));
    const folder = `tags/parts/${hash}`;
    const parts = readdirSync(join(root, 'dist', folder)).filter((name) => name.endsWith('.js'));
    assert.match(hash, /^[0-9a-f]{6}$/);
    assert.ok(read('springwire.auto.js').includes(`"${folder}"`));
    assert.deepEqual(
      parts.filter((name) => !zip[`${folder}/${name}`]),
      [],
    );
    assert.ok(parts.length > 10);
    assert.deepEqual(
      Object.keys(zip)
        .filter((name) => !name.startsWith('tags/'))
        .sort(),
      [
        'LICENSE',
        'effects.css',
        'smooth-scroll.min.js',
        'springwire.auto.js',
        'springwire.compat.js',
        'springwire.css',
        'springwire.inspector.js',
        'springwire.min.js',
      ],
    );
  });
});

describe('the loader finds its folder', () => {
  const loader = () => read('springwire.auto.js');

  for (const more of ['', 'defer', 'async']) {
    it(`with a query, as <script ${more}>`, async (t) => {
      await expectSampleToPlay(
        (await open(t, script('/dist/springwire.auto.js?ver=6.1', more), SAMPLE)).page,
      );
    });
  }

  it('under another name', async (t) => {
    const routes = { '**/dist/motion.js': asScript(loader()) };
    await expectSampleToPlay((await open(t, script('/dist/motion.js'), SAMPLE, { routes })).page);
  });

  it('on another origin that allows CORS', async (t) => {
    const headers = { 'access-control-allow-origin': '*' };
    const answer = (route) =>
      route.fulfill({
        contentType: 'text/javascript',
        headers,
        body: read(new URL(route.request().url()).pathname),
      });
    const other = 'https://files.example/';
    const options = {
      routes: { [`${other}**`]: answer },
      expected: /^Requested https:\/\/files\.example/,
    };
    await expectSampleToPlay(
      (await open(t, script(`${other}springwire.auto.js`), SAMPLE, options)).page,
    );
  });

  it('by the <meta>, once an optimiser has merged and minified it', async (t) => {
    const merged = transformSync(`window.before = 1;\n${loader()}\nwindow.after = 1;`, {
      minify: true,
    }).code;
    const routes = { '**/cache/all.js': asScript(merged) };
    await expectSampleToPlay(
      (await open(t, BASE + script('/cache/all.js'), SAMPLE, { routes })).page,
    );
  });

  it('never where the content says', async (t) => {
    const content = `<img name="currentScript" src="data:,/theirs/"><form name="head"><meta name="springwire-base" content="/theirs/"></form>
      <img name="baseURI"><img name="querySelectorAll"><i id="Springwire"></i>`;
    const { page, fetched } = await open(t, '', content + SAMPLE + LOADER);
    await expectSampleToPlay(page);
    assert.deepEqual(
      fetched.filter((url) => !url.startsWith('dist/')),
      [],
    );
  });

  for (const sources of ["'self'", "'nonce-abc'"]) {
    it(`under script-src ${sources} and Trusted Types, and falls back there too`, async (t) => {
      const policy = `script-src ${sources}; style-src 'none'; require-trusted-types-for 'script'; trusted-types 'none'`;
      const head = script(undefined, 'nonce="abc"');
      const headers = { 'content-security-policy': policy };
      await expectSampleToPlay((await open(t, head, SAMPLE, { headers })).page);
      const broken = { headers, routes: { '**/parts/*/*': notFound }, expected: FALLS_BACK };
      await expectSampleToPlay((await open(t, head, SAMPLE, broken)).page);
    });
  }
});

describe('while files are on their way', () => {
  it('content is held back, and then has its entrance', async (t) => {
    const files = stall();
    const { page } = await open(t, LOADER, `<p>Plain</p>${SAMPLE}`, {
      routes: { '**/parts/*/*': files.answer },
    });
    await untilPainted(page);
    assert.deepEqual(
      [await opacity(page.locator('#tag')), await opacity(page.locator('#attribute'))],
      [0, 0],
    );
    files.release();
    await expectSampleToPlay(page);
    assert.deepEqual(await heard(page), ONCE_EACH);
  });

  it('content shows by itself if they are overdue, and is not hidden when they come', async (t) => {
    const files = stall();
    const body = `<p>Plain</p>${SAMPLE}${gap(1500)}<reveal-on-view id="below">Below</reveal-on-view>`;
    const { page } = await open(t, LOADER, body, { routes: { '**/parts/*/*': files.answer } });
    await untilShown(page.locator('#tag'));
    const samples = await record(page.locator('body'), (body) =>
      Math.min(
        ...['#tag', '#attribute'].map((id) => getComputedStyle(body.querySelector(id)).opacity),
      ),
    );
    files.release();
    await expectSampleToPlay(page);
    await until(
      () => opacity(page.locator('#below')),
      (value) => value === 0,
    );
    assert.equal(Math.min(...(await samples())), 1);
  });

  it('a counter, a list and a spring that have been seen stay, when the files are overdue', async (t) => {
    const files = stall();
    const body = `<p id="count" class="sw-count">12,000</p>
      <spring-list appear><p id="item">Item</p></spring-list>
      <spring-value id="spring" name="opacity" from="0" to="1">Spring</spring-value>
      <p id="tween" data-tween-value="name: opacity">Tween</p>
      ${gap(1500)}<p id="below" class="sw-count">12,000</p>`;
    const { page } = await open(t, LOADER, body, { routes: { '**/parts/*/*': files.answer } });
    await until(async () => !(await page.locator('[data-sw-waiting]').count()));
    const samples = await record(page.locator('body'), (body) =>
      Math.min(
        Number(!body.querySelector('#count > *')),
        ...['#item', '#spring', '#tween'].map(
          (id) => getComputedStyle(body.querySelector(id)).opacity,
        ),
      ),
    );
    files.release();
    await page.waitForSelector('#below > *');
    await nextFrames(page, 10);
    assert.equal(Math.min(...(await samples())), 1);
  });

  it('one that never comes holds the others up only for a while', async (t) => {
    const routes = [[filesOf('drag-inertia/'), () => {}]];
    await expectSampleToPlay(
      (await open(t, LOADER, `<drag-inertia></drag-inertia>${SAMPLE}`, { routes })).page,
    );
  });

  it('what the style sheet holds is not held a second time', async (t) => {
    const head = `<link rel="stylesheet" href="/styles/springwire.css">${script(undefined, 'defer')}`;
    const { page } = await open(t, head, SAMPLE, { routes: { '**/parts/*/*': () => {} } });
    assert.equal(await page.locator('[data-sw-waiting]').count(), 0);
    await untilShown(page.locator('#tag'));
  });

  it('nothing is held under reduced motion', async (t) => {
    const { page } = await open(t, LOADER, SAMPLE, {
      routes: { '**/parts/*/*': () => {} },
      reducedMotion: 'reduce',
    });
    await nextFrames(page);
    assert.equal(await opacity(page.locator('#tag:not(:defined)')), 1);
  });

  it('what was painted before the loader ran stays', async (t) => {
    const { page } = await open(t, '', SAMPLE);
    await untilPainted(page);
    const samples = await record(page.locator('#tag'), (tag) => getComputedStyle(tag).opacity);
    await page.addScriptTag({ url: '/dist/springwire.auto.js' });
    await expectSampleToPlay(page);
    assert.deepEqual([...new Set(await samples())], ['1']);
  });

  it('a reveal that is added later waits for the sequence around it', async (t) => {
    const files = stall();
    const { page } = await open(t, LOADER, SAMPLE, {
      routes: [[filesOf('motion-sequence/'), files.answer]],
    });
    await expectSampleToPlay(page);
    await append(
      page,
      '<motion-sequence trigger="manual"><reveal-on-view id="late">Late</reveal-on-view></motion-sequence>',
    );
    const samples = await record(page.locator('#late'), (tag) => getComputedStyle(tag).opacity);
    await nextFrames(page, 5);
    files.release();
    await page.waitForSelector('motion-sequence:defined > #late[data-sw-waiting]');
    await nextFrames(page, 5);
    assert.deepEqual([...new Set(await samples())], ['0']);
  });

  it('a follower does not warn that its source is no effect', async (t) => {
    const routes = [
      [filesOf('scroll-progress/'), (route) => sleep(300).then(() => route.fallback())],
    ];
    const body = `<spring-value follow="#source" output="2, 3"></spring-value><p id="source" data-scroll-progress="page"></p>`;
    const { page } = await open(t, LOADER, body, { routes });
    await until(
      () => style(page.locator('spring-value'), '--spring-value'),
      (value) => value === '2',
    );
  });
});

describe('if a file cannot be loaded', () => {
  for (const missing of ['src/', 'spring-value/']) {
    it(`the whole script takes over from the code of ${missing}, and runs each element once`, async (t) => {
      const { page } = await open(t, LOADER, SAMPLE, {
        routes: [[filesOf(missing), notFound]],
        expected: FALLS_BACK,
      });
      await expectSampleToPlay(page);
      assert.deepEqual(await heard(page), ONCE_EACH);
    });
  }

  it('as in one flat folder, that costs one round, and a warning says what to do', async (t) => {
    const routes = { '**/parts/*/*': notFound };
    const { page, parts } = await open(t, LOADER, '', { routes, expected: FALLS_BACK });
    const warnings = [];
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    await append(page, SAMPLE);
    await expectSampleToPlay(page);
    const failed = parts().length;
    await append(page, '<p data-motion-marquee>One</p><spring-list></spring-list>');
    await nextFrames(page, 5);
    assert.equal(parts().length, failed);
    assert.match(
      `${warnings}`,
      /^[^,]*tags\/ could not be loaded.*or load springwire.min.js alone\.$/,
    );
  });

  it('a page that is opened as a file works, smooth scrolling included', async (t) => {
    const { page } = await watchedPage(t, { asFile: true });
    await page.goto(pathToFileURL(join(root, 'test/pages/fixtures/loader.html')).href);
    await page.waitForSelector('reveal-on-view[data-revealed]');
    await page.waitForSelector('html.lenis');
  });

  it('and no other either, content shows with one warning, and load() rejects', async (t) => {
    const warnings = [];
    const routes = { '**/parts/*/*': notFound, '**/*.min.js': notFound };
    const { page } = await open(t, LOADER, '', {
      routes,
      expected: /Failed to load|^Springwire: /,
    });
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    await append(page, SAMPLE);
    await untilShown(page.locator('#attribute'));
    assert.match(
      await page.evaluate(() => Springwire.load().catch(String)),
      /\.min\.js and tags\/ are not in http/,
    );
    assert.equal(warnings.length, 1);
  });
});

describe('beside other copies', () => {
  it('a button is served by the copy that runs its effect', async (t) => {
    const files = stall();
    const body =
      '<motion-marquee id="news">A</motion-marquee><button commandfor="news" command="--sw-toggle">';
    const { page } = await open(t, LOADER, body + WHOLE, {
      routes: { '**/parts/*/*': files.answer },
    });
    files.release();
    await filesArrived(page);
    await page.click('button');
    await nextFrames(page, 5);
    assert.equal(await page.getAttribute('button', 'aria-pressed'), 'true');
  });

  it('a whole script that comes later leaves the page to the loader, so that all tags work together', async (t) => {
    const body = `<motion-sequence id="sequence" trigger="manual"></motion-sequence>
      <motion-clock id="clock" name="shared" paused></motion-clock>`;
    const { page } = await open(t, LOADER, body);
    await page.waitForSelector('#sequence:defined', { state: 'attached' });
    await filesArrived(page);
    await page.addScriptTag({ url: '/dist/springwire.min.js' });
    assert.equal(await page.evaluate(() => typeof Springwire.animate), 'function');
    const read = await page.evaluate(async () => {
      const { clock } = await Springwire.load();
      for (const id of ['#sequence', '#clock'])
        document.querySelector(id).innerHTML = '<tween-value duration="10"></tween-value>';
      for (let left = 10; left; left--) await new Promise(requestAnimationFrame);
      const values = [...document.querySelectorAll('tween-value')].map(({ value }) => value);
      return [...values, clock('shared').paused];
    });
    assert.deepEqual(read, [0, 0, true]);
  });

  const HEADS = {
    'the loader twice': LOADER + LOADER,
    'the loader first': LOADER + WHOLE,
    'the whole script first': WHOLE + LOADER,
  };
  for (const [name, head] of Object.entries(HEADS)) {
    it(`no element is run twice, with ${name}`, async (t) => {
      const { page, parts } = await open(t, head, SAMPLE);
      await expectSampleToPlay(page);
      assert.deepEqual(await heard(page), ONCE_EACH);
      if (head.includes(WHOLE)) assert.deepEqual(parts(), []);
      assert.equal(
        await page.evaluate(async () => typeof (await Springwire.load()).animate),
        'function',
      );
    });
  }

  it('the whole script, coming late, restarts nothing and adds its API', async (t) => {
    const { page } = await open(t, LOADER, SAMPLE);
    await expectSampleToPlay(page);
    await page.addScriptTag({ url: '/dist/springwire.min.js' });
    await nextFrames(page, 5);
    assert.deepEqual(await heard(page), ONCE_EACH);
    assert.equal(await page.evaluate(() => typeof Springwire.animate), 'function');
  });
});

it('load() defines every tag, and gives the script API on the same engine', async (t) => {
  const { page } = await open(
    t,
    LOADER,
    '<spring-value from="0" to="100" duration="1s" easing="linear" trigger="manual"></spring-value>',
  );
  const found = await page.evaluate(async (tags) => {
    const api = await Springwire.load();
    const spring = document.querySelector('spring-value');
    api.configure({ frameloop: 'manual' });
    spring.play();
    api.advance(250);
    return [
      api === Springwire,
      tags.filter((tag) => !customElements.get(tag)),
      spring instanceof api.SpringValueElement,
      spring.value,
    ];
  }, TAG_NAMES);
  assert.deepEqual(found, [true, [], true, 25]);
});
