// No ordinary step of editing loses or changes motion unseen.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BLOCK_THEME, VERSION } from '../../scripts/wordpress/programs.mjs';
import { until } from '../pages/observe.mjs';
import {
  blocksIn,
  COPY,
  isFading,
  openCanvas,
  openEditor,
  preview,
  select,
  settingsOf,
  showPanel,
} from './editor.mjs';
import { addPost, addPosts, block, paragraph, site } from './site.mjs';

const REVEAL = 'reveal-on-view';
const entrance = (preset, more) => ({ [REVEAL]: { preset, once: true, ...more } });
const [FADE, RISE, STAGGERED] = [
  entrance('fade'),
  entrance('rise'),
  entrance('fade', { stagger: 80 }),
];
const PICTURE = '/wp-includes/images/w-logo-blue.png';

const group = (springwire, inner) =>
  block('group', { springwire }, `<div class="wp-block-group">${inner}</div>`);
const image = (springwire) =>
  block(
    'image',
    { springwire },
    `<figure class="wp-block-image"><img src="${PICTURE}" alt=""/></figure>`,
  );

/** Each block's kind and motion. */
const motionIn = async (page) =>
  (await blocksIn(page)).map(({ name, attributes }) => [
    name.slice('core/'.length),
    attributes.springwire,
  ]);

test('in the post editor', async (t) => {
  const { page, canvas } = await openEditor(t, await addPost(paragraph('Text'), 'author'));
  const startWith = (content) =>
    page.evaluate((text) => {
      const { blocks, data } = window.wp;
      const ids = data.select('core/block-editor').getBlockOrder();
      data.dispatch('core/block-editor').replaceBlocks(ids, blocks.parse(text));
    }, content);
  const selectAll = () =>
    page.evaluate(() => {
      const { data } = window.wp;
      const ids = data.select('core/block-editor').getBlockOrder();
      data.dispatch('core/block-editor').multiSelect(ids[0], ids.at(-1));
    });
  const notice = (text) => page.locator('.components-snackbar', { hasText: text }).waitFor();

  async function transformAll(name) {
    await page.evaluate((type) => {
      const { blocks, data } = window.wp;
      const all = data.select('core/block-editor').getBlocks();
      const ids = all.map(({ clientId }) => clientId);
      data
        .dispatch('core/block-editor')
        .replaceBlocks(ids, blocks.switchToBlockType(all, `core/${type}`));
    }, name);
    return motionIn(page);
  }

  /** The blocks follow only once the editor has rendered. */
  async function undo() {
    const blocksNow = async () => JSON.stringify(await blocksIn(page));
    const before = await blocksNow();
    await page.getByRole('button', { name: 'Undo' }).first().click();
    await until(async () => (await blocksNow()) !== before);
  }

  async function ungroup() {
    // Typing hides the toolbar until the mouse moves.
    await page.evaluate(() => window.wp.data.dispatch('core/block-editor').stopTyping());
    await page
      .getByRole('toolbar', { name: 'Block tools' })
      .getByRole('button', { name: 'Options' })
      .click();
    await page.getByRole('menuitem', { name: 'Ungroup' }).click();
  }

  async function caretBefore(text) {
    await canvas.getByText(text, { exact: true }).click();
    await page.keyboard.press('Home');
  }

  await t.test('each choice is one step to undo', async () => {
    await startWith(group(undefined, paragraph('Text')));
    const panel = await select(page, 0);
    await panel.getByLabel('Entrance').selectOption('fade');
    await panel.getByLabel('Delay').pressSequentially('200');
    await panel.getByLabel('Stagger').check();
    for (const expected of [entrance('fade', { delay: 200 }), FADE, undefined]) {
      await undo();
      assert.deepEqual(await settingsOf(page), expected);
    }
  });

  await t.test(
    'a block keeps its motion when it is transformed, and once when it is grouped',
    async () => {
      await startWith(paragraph('Text', FADE));
      assert.deepEqual(await transformAll('heading'), [['heading', FADE]]);
      assert.deepEqual(await transformAll('group'), [
        ['group', undefined],
        ['heading', FADE],
      ]);
    },
  );

  await t.test('paragraphs keep theirs as a list, and back', async () => {
    await startWith(paragraph('One', FADE) + paragraph('Two') + paragraph('Three', RISE));
    const each = (name) => [FADE, undefined, RISE].map((motion) => [name, motion]);
    assert.deepEqual(await transformAll('list'), [['list', undefined], ...each('list-item')]);
    assert.deepEqual(await transformAll('paragraph'), each('paragraph'));
  });

  await t.test("images keep theirs in a gallery, and take the gallery's along", async () => {
    await startWith(image(RISE) + image());
    assert.deepEqual(await transformAll('gallery'), [
      ['gallery', undefined],
      ['image', RISE],
      ['image', undefined],
    ]);
    const panel = await select(page, 0);
    await panel.getByLabel('Entrance').selectOption('fade');
    await panel.getByLabel('Stagger').check();
    assert.deepEqual(await transformAll('image'), [
      ['image', RISE],
      ['image', FADE],
    ]);
  });

  await t.test('ungrouping hands the motion down, says so, and is one step', async () => {
    await startWith(group(STAGGERED, paragraph('One') + paragraph('Two', RISE)));
    await select(page, 0);
    await ungroup();
    await notice('now has the motion');
    assert.deepEqual(await motionIn(page), [
      ['paragraph', FADE],
      ['paragraph', RISE],
    ]);
    await undo();
    assert.deepEqual(await motionIn(page), [
      ['group', STAGGERED],
      ['paragraph', undefined],
      ['paragraph', RISE],
    ]);
  });

  await t.test('motion stays with its text through Enter and Backspace', async () => {
    await startWith(paragraph('Moving', FADE));
    await caretBefore('Moving');
    await page.keyboard.press('Enter');
    assert.deepEqual(await settingsOf(page, 1), FADE);
    await page.keyboard.press('Backspace');
    assert.deepEqual(await motionIn(page), [['paragraph', FADE]]);
  });

  await t.test('text that is joined to another block says whose motion it has', async () => {
    await startWith(paragraph('Still') + paragraph('Moving', FADE));
    await caretBefore('Moving');
    await page.keyboard.press('Backspace');
    await notice('has the motion of the block before');
    assert.deepEqual(await motionIn(page), [['paragraph', undefined]]);
  });

  const hoversIn = async () => (await blocksIn(page)).map(({ attributes }) => attributes.className);
  const [LIFT, TILT] = ['sw-hover-lift', 'sw-hover-tilt'];
  const classed = (text, className) =>
    block('paragraph', { className }, `<p class="${className}">${text}</p>`);

  await t.test('a hover stays with its text in a list, and back', async () => {
    await startWith(classed('One', LIFT) + paragraph('Two'));
    await transformAll('list');
    assert.deepEqual(await hoversIn(), [undefined, LIFT, undefined]);
    await (await select(page, 0)).getByLabel('Hover').selectOption(TILT);
    await transformAll('paragraph');
    assert.deepEqual(await hoversIn(), [LIFT, TILT]);
  });

  await t.test('a hover goes from an image to a cover, and not to a group around it', async () => {
    await startWith(image());
    await (await select(page, 0)).getByLabel('Hover').selectOption(LIFT);
    await transformAll('cover');
    assert.equal((await hoversIn())[0], LIFT);
    await transformAll('group');
    assert.deepEqual((await hoversIn()).slice(0, 2), [undefined, LIFT]);
  });

  await t.test('ungrouping hands a hover down, beside other classes', async () => {
    await startWith(group(undefined, classed('One', 'mine') + classed('Two', TILT)));
    await (await select(page, 0)).getByLabel('Hover').selectOption(LIFT);
    await ungroup();
    await until(async () => (await hoversIn())[0] === `mine ${LIFT}`);
    assert.deepEqual(await hoversIn(), [`mine ${LIFT}`, TILT]);
  });

  await t.test('joining says that a hover is lost, and keeps it if it can', async () => {
    await page.evaluate(() => window.wp.data.dispatch('core/notices').removeNotice('springwire'));
    await page.locator('.components-snackbar').waitFor({ state: 'detached' });
    for (const [before, className] of [['', LIFT], ['Still']]) {
      await startWith(paragraph(before) + classed('Lifting', LIFT));
      await caretBefore('Lifting');
      await page.keyboard.press('Backspace');
      assert.deepEqual(await hoversIn(), [className]);
    }
    await notice('has the motion of the block before');
  });

  await t.test(
    'Play by scrolling has no times, leaves Repeat, and reaches a later effect',
    async () => {
      await startWith(paragraph('Text', FADE));
      const panel = await select(page, 0);
      await panel.getByLabel('Play by scrolling').check();
      await panel.getByLabel('Delay').waitFor({ state: 'detached' });
      await panel.getByLabel('Text reveal').selectOption('words');
      assert.deepEqual(await settingsOf(page), {
        ...entrance('fade', { scrub: true }),
        'reveal-text': { by: 'words', once: true, scrub: true },
      });
    },
  );

  await t.test('copying, pasting and moving keep it', async () => {
    await startWith(paragraph('One', FADE) + paragraph('Two', RISE));
    await canvas.getByText('Two', { exact: true }).click();
    for (const key of ['Control+a', 'Control+a', 'Control+c']) await page.keyboard.press(key);
    await startWith(paragraph('Last'));
    await canvas.getByText('Last', { exact: true }).click();
    for (const key of ['End', 'Enter', 'Control+v']) await page.keyboard.press(key);
    await until(async () => (await blocksIn(page)).length === 3);
    await page.evaluate(() => {
      const { data } = window.wp;
      const last = data.select('core/block-editor').getBlockOrder().slice(-1);
      // As dropping a dragged block does.
      data.dispatch('core/block-editor').moveBlocksToPosition(last, '', '', 1);
    });
    assert.deepEqual(
      (await motionIn(page)).map(([, motion]) => motion),
      [undefined, RISE, FADE],
    );
  });

  await t.test('one choice sets several blocks, of any kinds', async () => {
    await startWith(
      paragraph('One', entrance('rise', { delay: 50 })) + image() + paragraph('Three'),
    );
    await selectAll();
    const menu = (await showPanel(page)).getByLabel('Entrance');
    assert.equal(await menu.locator(':checked').textContent(), 'Mixed');
    await menu.selectOption('fade');
    assert.deepEqual(
      (await motionIn(page)).map(([, motion]) => motion),
      [entrance('fade', { delay: 50 }), FADE, FADE],
    );
    await undo();
    assert.deepEqual(await settingsOf(page, 2), undefined);
  });

  await t.test('a cover that has only a colour is offered no parallax', async () => {
    await page.evaluate(() => {
      const { blocks, data } = window.wp;
      const covers = [{ overlayColor: 'black' }, { useFeaturedImage: true }];
      data
        .dispatch('core/block-editor')
        .resetBlocks(covers.map((each) => blocks.createBlock('core/cover', each)));
    });
    const offers = [];
    for (const [index, { name }] of (await blocksIn(page)).entries()) {
      if (name !== 'core/cover') continue;
      const panel = await select(page, index);
      await panel.getByLabel('Entrance').waitFor();
      offers.push(await panel.getByLabel('Parallax').count());
    }
    assert.deepEqual(offers, [0, 1]);
  });

  await t.test("an image's parallax is previewed inside its frame", async () => {
    await startWith(image());
    const panel = await select(page, 0);
    await panel.getByLabel('Parallax').check();
    await panel.getByText('enlarged by up to 40%').waitFor();
    await panel.getByRole('button', { name: 'Preview' }).click();
    await canvas.locator(`${COPY} [data-parallax-layer] > img`).waitFor();
    await panel.getByLabel('Move inside its frame').uncheck();
    assert.deepEqual(await settingsOf(page), { 'parallax-layer': { speed: -0.2 } });
  });

  await t.test('a Query Loop is previewed post by post', async () => {
    // The editor lists only the posts that its user may edit.
    await addPosts(['One', 'Two', 'Three'], 'author');
    const list = block('post-template', {}, '<!-- wp:post-title /-->');
    const query = {
      perPage: 3,
      offset: 0,
      postType: 'post',
      order: 'desc',
      orderBy: 'date',
      inherit: false,
    };
    await startWith(
      block('query', { query, springwire: STAGGERED }, `<div class="wp-block-query">${list}</div>`),
    );
    await canvas.locator('.wp-block-post-template > li:visible').nth(2).waitFor();
    await select(page, 0);
    await preview(page, canvas, (copy) => {
      const posts = [...copy.querySelectorAll('li')].filter((each) => each.offsetHeight);
      const [first, second] = posts.map((each) => +getComputedStyle(each).opacity);
      return first > second && first > 0.01 && first < 1;
    });
  });

  await t.test(
    'newer blocks have the panel, and can be previewed',
    { skip: VERSION === 'oldest' },
    async () => {
      for (const [name, attributes] of [
        ['details'],
        ['group', { layout: { type: 'grid' } }],
        ['accordion'],
      ]) {
        await page.evaluate(
          ([name, attributes]) => {
            const { blocks, data } = window.wp;
            const inner = blocks.createBlock(
              name === 'accordion' ? 'core/accordion-item' : 'core/paragraph',
            );
            data
              .dispatch('core/block-editor')
              .resetBlocks([blocks.createBlock(`core/${name}`, attributes, [inner])]);
          },
          [name, attributes],
        );
        const panel = await select(page, 0);
        await panel.getByLabel('Entrance').selectOption('fade');
        await panel.getByLabel('Stagger').waitFor();
        await preview(page, canvas, isFading);
      }
    },
  );
});

test('a revision, and a synced pattern, keep their motion', async (t) => {
  const id = await addPost(paragraph('Old', FADE));
  const ref = await addPost({ post_type: 'wp_block', post_content: paragraph('Synced', RISE) });
  await site.php(
    `$first = wp_save_post_revision( $input['id'] );
    wp_update_post( array( 'ID' => $input['id'], 'post_content' => 'New' ) );
    wp_restore_post_revision( $first );`,
    { id },
  );
  assert.deepEqual(await settingsOf((await openEditor(t, id, 'admin')).page), FADE);
  const { page, canvas } = await openEditor(t, ref, 'admin');
  assert.equal(await (await select(page, 0)).getByLabel('Entrance').inputValue(), 'rise');
  await preview(page, canvas, (copy) => copy.hasAttribute('data-moving'));
});

test('in the site editor, a template part says where its motion plays', async (t) => {
  const template = encodeURIComponent(`${BLOCK_THEME}//page`);
  const query = `postType=wp_template&postId=${template}&canvas=edit`;
  const { page, canvas } = await openCanvas(t, `/wp-admin/site-editor.php?${query}`, 'admin');
  await canvas.locator('footer').first().waitFor();
  const toggle = page.getByRole('button', { name: 'Settings', exact: true }).first();
  if ((await toggle.getAttribute('aria-pressed')) === 'false') await toggle.click();
  const parts = (await blocksIn(page)).map(({ name }) => name);
  const panel = await select(page, parts.lastIndexOf('core/template-part'));
  await panel.getByText('plays in this template only').waitFor();
  await panel.getByLabel('Entrance').selectOption('fade');
  await preview(page, canvas, isFading);
});
