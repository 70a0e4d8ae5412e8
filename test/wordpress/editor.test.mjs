// The Motion panel, in the real block editor and as an Author.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { test } from 'node:test';
import { RESERVED, YIELDING } from '../../dist/components/reveal-on-view/built-in.js';
import { VERSION } from '../../scripts/wordpress/programs.mjs';
import { record, style, until } from '../pages/observe.mjs';
import {
  blocksIn,
  COPY,
  editedContent,
  isFading,
  openEditor,
  panelOf,
  preview,
  save,
  select,
  settingsOf,
} from './editor.mjs';
import {
  addPost,
  fetchPage,
  fixture,
  open,
  optionsOn,
  paragraph,
  site,
  storedContent,
} from './site.mjs';

const REVEAL = 'reveal-on-view';

test('an Author picks an entrance, previews it, publishes, and finds it again', async (t) => {
  const { page, canvas } = await openEditor(t);
  const panel = panelOf(page);
  const entrance = panel.getByLabel('Entrance');
  await canvas.getByRole('textbox', { name: 'Add title' }).fill('Moving');
  await page.keyboard.press('Enter');
  await page.keyboard.type('Hello there');
  assert.deepEqual(
    await entrance.locator('option').evaluateAll((all) => all.map(({ value }) => value)),
    ['', ...Object.keys({ ...RESERVED, ...YIELDING }).sort()],
  );
  await entrance.selectOption({ label: 'Fade up' });
  await panel.getByLabel('Delay').fill('100');
  await panel.getByLabel('Duration').fill('1500');
  const options = { preset: 'fade-up', once: true, delay: 100, duration: 1500 };
  const content = `<!-- wp:paragraph {"springwire":{"${REVEAL}":${JSON.stringify(options)}}} -->\n<p>Hello there</p>\n<!-- /wp:paragraph -->`;

  await preview(page, canvas, isFading);
  assert.equal(await style(canvas.locator('p[data-block]'), 'opacity'), '1');

  await page.getByRole('button', { name: 'Publish', exact: true }).click();
  const confirm = page.locator('.editor-post-publish-panel .editor-post-publish-button');
  const id = await save(page, confirm);
  assert.equal(await storedContent(id), content);

  const published = await open(t, `/?p=${id}`);
  assert.deepEqual(await optionsOn(published.locator('p[data-revealed]'), REVEAL), options);

  await page.reload();
  await canvas.locator('p[data-block]').click();
  assert.equal(await entrance.inputValue(), 'fade-up');
  assert.equal(await panel.getByLabel('Delay').inputValue(), '100');

  await panel.getByLabel('Repeat', { exact: true }).check();
  await panel.getByLabel('Delay').fill('');
  assert.deepEqual(await settingsOf(page), { [REVEAL]: { preset: 'fade-up', duration: 1500 } });

  await entrance.selectOption({ label: 'None' });
  await save(page, page.getByRole('button', { name: /^(Update|Save)$/ }));
  assert.doesNotMatch(await storedContent(id), /springwire/);
});

test('a post in the first stored format', async (t) => {
  const stored = fixture('first-format.html').trim();
  const { page, canvas } = await openEditor(t, await addPost(stored, 'author'));
  const labelsOf = async (index) => {
    const panel = await select(page, index);
    const labels = await panel.locator('label').allTextContents();
    assert.equal(labels.pop(), 'Hover');
    return labels;
  };
  const opened = await editedContent(page);
  const timing = ['Delay (ms)', 'Duration (ms)', 'Repeat', 'Play by scrolling'];

  await t.test('opens, with every block valid, and saves as it was', async () => {
    const blocks = await blocksIn(page);
    assert.equal(blocks.filter(({ isValid }) => isValid).length, 10);
    const saved = await page.evaluate(() =>
      window.wp.blocks.serialize(window.wp.data.select('core/block-editor').getBlocks()),
    );
    // A newer WordPress brings the HTML of its own blocks up to date. Our part is in the comments.
    const comments = (text) => text.match(/<!--.*?-->/g);
    assert.deepEqual(comments(saved), comments(stored));
    if (VERSION === 'oldest') assert.equal(saved, stored);
  });

  await t.test('shows each kind of block its controls', async () => {
    assert.deepEqual(await labelsOf(0), ['Entrance', 'Text reveal', ...timing, 'Counter']);
    assert.deepEqual(await labelsOf(1), ['Entrance', ...timing, 'Stagger']);
    assert.deepEqual(await labelsOf(6), ['Entrance', 'Parallax', 'Move inside its frame', 'Speed']);
    assert.deepEqual(await labelsOf(7), ['Entrance', ...timing, 'Stagger', 'Parallax', 'Speed']);
    assert.equal(await (await select(page, 5)).getByLabel('Entrance').inputValue(), 'fade-up');
  });

  await t.test('offers the attribute on just the blocks that take a class', async () => {
    const types = await page.evaluate(() =>
      window.wp.blocks.getBlockTypes().map(({ name, attributes, supports }) => ({
        name,
        hasOurs: 'springwire' in attributes,
        takesClass: supports?.customClassName !== false,
      })),
    );
    assert.ok(types.length > 50);
    assert.deepEqual(
      types.filter(({ hasOurs, takesClass }) => hasOurs !== takesClass),
      [],
    );
  });

  await t.test('previews its dynamic block', () =>
    canvas.locator('.wp-block-archives a').first().waitFor(),
  );

  await t.test('previews text, a counter and a stagger, and leaves no trace', async () => {
    await select(page, 0);
    await preview(page, canvas, (copy) => copy.querySelectorAll('[data-piece]').length === 4);
    await select(page, 2);
    await preview(page, canvas, (copy) =>
      /^[1-9],\d{3} /.test(copy.querySelector('[data-sw-drawn]')?.shadowRoot.textContent),
    );
    await select(page, 3);
    await preview(page, canvas, (copy) => {
      const [first, second] = Array.from(copy.children, (each) => +getComputedStyle(each).opacity);
      return first > second && first > 0.01 && first < 1;
    });
    assert.equal(await editedContent(page), opened);
    const isDirty = () => window.wp.data.select('core/editor').isEditedPostDirty();
    assert.equal(await page.evaluate(isDirty), false);
  });

  await t.test("previews a cover's parallax until editing goes on", async () => {
    const panel = await select(page, 7);
    await panel.getByRole('button', { name: 'Preview' }).click();
    await panel.getByText('Scroll to see it move.').waitFor();
    const shifts = await record(
      canvas.locator(`${COPY} img`),
      (img) => getComputedStyle(img).translate,
    );
    const scroller = canvas === page ? '.interface-interface-skeleton__content' : 'html';
    await canvas.locator(scroller).evaluate((node) => node.scrollBy(0, -100));
    await until(shifts, (list) => new Set(list.filter((each) => each !== 'none')).size > 1);
    await canvas.getByText('First', { exact: true }).click();
    assert.equal(await canvas.locator(COPY).count(), 0);
  });

  await t.test('says so when reduced motion stops a preview', async () => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    const panel = await select(page, 1);
    await panel.getByRole('button', { name: 'Preview' }).click();
    await panel.getByText('Your device asks for reduced motion').waitFor();
    assert.equal(await canvas.locator(COPY).count(), 0);
    await page.emulateMedia({ reducedMotion: 'no-preference' });
  });

  await t.test('previews in a canvas that is a frame', async () => {
    await page
      .locator('.block-editor-post-preview__button-toggle, .editor-preview-dropdown__toggle')
      .click();
    await page.getByRole('menu').getByText('Tablet', { exact: true }).click();
    await page.keyboard.press('Escape');
    const frame = page.frameLocator('[name="editor-canvas"]');
    await frame.getByText('12,000 visitors').waitFor();
    await select(page, 1);
    await preview(page, frame, isFading);
  });

  await t.test('writes the stored format for each control', async () => {
    const panel = await select(page, 4);
    await panel.getByLabel('Text reveal').selectOption('words');
    await panel.getByLabel('Counter').check();
    assert.deepEqual(await settingsOf(page, 4), {
      'reveal-text': { by: 'words', once: true },
      'tween-value': { count: true },
    });
    await (await select(page, 1)).getByLabel('Stagger').check();
    assert.equal((await settingsOf(page, 1))[REVEAL].stagger, 80);
    await panelOf(page).getByLabel('Play by scrolling').check();
    assert.deepEqual(await settingsOf(page, 1), {
      [REVEAL]: { preset: 'fade-up', delay: 100, stagger: 80, once: true, scrub: true },
    });
    for (const [label, className] of [
      ['Lift', 'sw-hover-lift'],
      ['Tilt', 'sw-hover-tilt'],
      ['None'],
    ]) {
      await panelOf(page).getByLabel('Hover').selectOption({ label });
      assert.equal((await blocksIn(page))[1].attributes.className, className);
    }
    const parallax = (await select(page, 6)).getByLabel('Parallax');
    await parallax.uncheck();
    assert.equal(await settingsOf(page, 6), undefined);
    await parallax.check();
    assert.deepEqual(await settingsOf(page, 6), { 'parallax-layer': { speed: -0.2, cover: true } });
  });
});

test('unknown settings are kept, broken ones can be edited, and the panel is translated', async (t) => {
  const languages = join(site.folder, 'wp-content/languages/plugins');
  const script = createHash('md5').update('editor.js').digest('hex');
  const messages = { '': { domain: 'messages' }, None: ['Nothing at all'] };
  mkdirSync(languages, { recursive: true });
  writeFileSync(
    join(languages, `springwire-en_US-${script}.json`),
    JSON.stringify({ locale_data: { messages } }),
  );
  const unknown = {
    [REVEAL]: { preset: 'myOwn', threshold: 0.5, later: 1 },
    'later-tag': { a: 1 },
  };
  const broken = [{ [REVEAL]: { preset: { a: 1 }, delay: [] }, 'reveal-text': 'words' }, 'fade'];
  const content = [unknown, ...broken].map((settings) => paragraph('Kept', settings)).join('');
  const id = await addPost(content, 'author');
  const { page } = await openEditor(t, id);

  const entrance = (await select(page, 0)).getByLabel('Entrance');
  assert.equal(await entrance.inputValue(), 'myOwn');
  assert.equal(await entrance.locator('option').first().textContent(), 'Nothing at all');
  for (const index of [0, 1, 2]) {
    await select(page, index);
    await entrance.selectOption('fade');
  }
  await save(page, page.getByRole('button', { name: /^(Update|Save)$/ }));
  const saved = await site.php(
    "return array_column( array_column( parse_blocks( get_post( $input )->post_content ), 'attrs' ), 'springwire' );",
    id,
  );
  assert.deepEqual(saved, [
    { ...unknown, [REVEAL]: { ...unknown[REVEAL], preset: 'fade' } },
    { [REVEAL]: { preset: 'fade', delay: [] }, 'reveal-text': 'words' },
    { [REVEAL]: { preset: 'fade', once: true } },
  ]);
});

test('without the plugin, blocks stay valid and pages show', async (t) => {
  const id = await addPost(fixture('first-format.html'), 'author');
  const plugin = (action) =>
    site.php(
      `require_once 'wp-admin/includes/plugin.php'; ${action}( 'springwire/springwire.php' );`,
    );
  await plugin('deactivate_plugins');
  t.after(() => plugin('activate_plugin'));

  const html = await fetchPage(`p=${id}`);
  assert.match(html, /<h2[^>]*>Words arrive in turn<\/h2>/);
  assert.doesNotMatch(html, /springwire\.auto|data-reveal/);
  const { page } = await openEditor(t, id);
  assert.equal((await blocksIn(page)).filter(({ isValid }) => isValid).length, 10);
  assert.equal(await (await select(page, 0)).count(), 0);
});
