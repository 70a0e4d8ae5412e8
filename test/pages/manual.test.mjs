// The manual as the site shows it.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { root } from '../../scripts/run.mjs';
import { violations } from './audit.mjs';
import { contentFaults } from './content.mjs';
import { problemsOf } from './inspector.mjs';
import { box, near, nextFrames, opacity, sidewaysOverflow, until } from './observe.mjs';
import { open, PHONE } from './site.mjs';

const FILES = readdirSync(join(root, 'demo/manual'), { recursive: true })
  .filter((name) => name.endsWith('.html'))
  .map((name) => name.replaceAll('\\', '/'));
const EXAMPLES = FILES.filter((name) => name.startsWith('examples/'));
const PAGES = FILES.filter((name) => !EXAMPLES.includes(name));

function isBroken(link) {
  const { hash } = new URL(link);
  const path = fileURLToPath(link);
  return (
    !existsSync(path) || (hash && !readFileSync(path, 'utf8').includes(`id="${hash.slice(1)}"`))
  );
}

describe('each page of the manual', () => {
  it('comes from a page of docs/', () => {
    const sources = readdirSync(join(root, 'docs'), { recursive: true });
    assert.equal(PAGES.length, sources.filter((name) => name.endsWith('.md')).length);
  });

  for (const name of PAGES) {
    it(`${name} fits 360 px, has no broken link, and meets WCAG 2.2 AA`, async (t) => {
      const page = await open(t, `manual/${name}`, { asFile: true, ...PHONE });
      assert.equal(await sidewaysOverflow(page), 0);
      const links = await page.$$eval('[href], [src]', (all) =>
        all.map((each) => each.href ?? each.src),
      );
      assert.deepEqual([...new Set(links)].filter(isBroken), []);
      assert.deepEqual(await violations(page), [], 'light, 360 px');
      await page.emulateMedia({ colorScheme: 'dark' });
      await page.setViewportSize({ width: 1280, height: 720 });
      assert.deepEqual(await violations(page), [], 'dark, 1280 px');
      assert.equal(await sidewaysOverflow(page), 0);
    });
  }
});

/** Ticks each box, and takes each slider to its end. Gives their number. */
async function turnInputsUp(page) {
  const inputs = await page.locator('body input:is([type=checkbox], [type=range])').all();
  for (const input of inputs)
    await input.press((await input.getAttribute('type')) === 'range' ? 'End' : 'Space');
  return inputs.length;
}

describe('each example', { concurrency: 3 }, () => {
  for (const name of EXAMPLES) {
    it(`${name} fits 360 px, and is accessible`, async (t) => {
      const page = await open(t, `manual/${name}`, { viewport: PHONE.viewport });
      await until(async () => !(await page.locator('body :not(:defined)').count()));
      await nextFrames(page, 4);
      assert.equal(await sidewaysOverflow(page), 0);
      assert.deepEqual(await contentFaults(page), [], 'with motion');
      assert.equal(await sidewaysOverflow(page), 0);

      // Reduced motion shows all the content at once, so that axe sees it.
      await page.emulateMedia({ reducedMotion: 'reduce' });
      assert.deepEqual(await contentFaults(page), [], 'reduced');
      assert.equal(await sidewaysOverflow(page), 0);
      assert.deepEqual(await violations(page), [], 'light');
      await page.emulateMedia({ colorScheme: 'dark' });
      assert.deepEqual(await violations(page), [], 'dark');

      if (!(await turnInputsUp(page))) return;
      await nextFrames(page, 3);
      assert.equal(await sidewaysOverflow(page), 0, 'in use');
      assert.deepEqual(await contentFaults(page), [], 'in use');
    });
  }
});

it(
  'every example runs quietly, and the inspector faults only those meant to stand still',
  { timeout: 240_000 },
  async (t) => {
    const page = await open(t, 'manual/index.html');
    const folder = new URL('.', page.url());
    const faulted = [];
    for (const name of EXAMPLES) {
      await page.goto(`${folder}${name}?inspect`);
      await until(async () => !(await page.locator('body :not(:defined)').count()));
      await nextFrames(page, 4);
      if ((await problemsOf(page)).length) faulted.push(name);
    }
    assert.deepEqual(faulted, ['examples/inspector-1.html', 'examples/strangers-1.html']);
  },
);

it('an example runs beside the code that it shows', async (t) => {
  const page = await open(t, 'manual/getting-started.html');
  const example = page.locator('.example').first();
  const source = readFileSync(join(root, 'docs/getting-started.md'), 'utf8');
  assert.ok(source.includes(await example.locator('pre').textContent()));
  const [frame, code] = [
    await box(example.locator('iframe')),
    await box(example.locator('figure')),
  ];
  assert.ok(frame.right <= code.left + 1 && frame.top === code.top);
  const heading = example.frameLocator('iframe').getByText('another');
  await until(() => opacity(heading), near(0, 0));
  await heading.scrollIntoViewIfNeeded();
  await until(() => opacity(heading), near(1, 0));
});

it('a script example shows what it prints, also as a file', async (t) => {
  const page = await open(t, 'manual/script-api.html#time', { asFile: true });
  await page.frameLocator('iframe').first().getByText('25').waitFor();
});

it('search finds a section by keyboard, and says when there is none', async (t) => {
  const page = await open(t, 'manual/tags/spring-box.html', { asFile: true });
  const field = page.getByRole('searchbox');
  await field.fill('<img src=x> zzz');
  await page.getByText('Found: nothing').waitFor();
  await field.fill('own keyframes');
  await field.press('Enter');
  await page.waitForURL(/reveal-on-view.html#your-own-keyframes/);
});

it("search leads from a designer's words to the right page", async (t) => {
  const page = await open(t, 'manual/tags/motion-clock.html');
  assert.ok((await box(page.getByRole('searchbox'))).top > 0);
  const WANTED = {
    'sticky header': 'I want to…',
    typewriter: 'I want to…',
    'not working': 'If nothing moves',
    install: 'Getting started',
    wix: 'Site builders',
    paralax: '<parallax-layer>',
    stagger: '<reveal-on-view>',
    color: '<spring-value>',
  };
  for (const [words, title] of Object.entries(WANTED)) {
    await page.getByRole('searchbox').fill(words);
    await until(
      () => page.locator('form li:nth-child(-n + 3) a').allTextContents(),
      (first) => first.some((text) => text.startsWith(title)),
    );
  }
});

it('the navigation marks the page, and on a phone is folded until asked', async (t) => {
  const page = await open(t, 'manual/wiring.html', PHONE);
  const current = page.locator('.manual nav [aria-current]');
  assert.equal(await current.isVisible(), false);
  await page.getByText('Contents').tap();
  assert.equal(await current.innerText(), 'Wiring tags together');
  await page.locator('.manual nav').getByRole('link', { name: '<spring-box>' }).tap();
  await page.getByRole('heading', { level: 1, name: '<spring-box>' }).waitFor();
});
