// Drives the block editor.
import { untilSeen } from '../pages/observe.mjs';
import { open } from './site.mjs';

export const COPY = '[data-springwire-preview]';

/** Resolves to the page, and to what holds the blocks: a frame or, in WordPress 6.1, the page. */
export async function openCanvas(t, path, user) {
  const page = await open(t, path, { user });
  const frame = '[name="editor-canvas"]';
  await page.locator(`${frame}, .is-root-container`).first().waitFor();
  const canvas = (await page.locator(frame).count()) ? page.frameLocator(frame) : page;
  await canvas.locator('.is-root-container').first().waitFor();
  return { page, canvas };
}

export const openEditor = (t, id, user = 'author') =>
  openCanvas(t, id ? `/wp-admin/post.php?action=edit&post=${id}` : '/wp-admin/post-new.php', user);

/** Every block, inner ones too, in the order of the text. */
export const blocksIn = (page) =>
  page.evaluate(() => {
    const store = window.wp.data.select('core/block-editor');
    const flatten = ({ innerBlocks, ...block }) => [block, ...innerBlocks.flatMap(flatten)];
    return store.getBlocks().flatMap(flatten);
  });

export const settingsOf = async (page, index = 0) =>
  (await blocksIn(page))[index].attributes.springwire;

export const editedContent = (page) =>
  page.evaluate(() => window.wp.data.select('core/editor').getEditedPostContent());

export const panelOf = (page) =>
  page.locator('.components-panel__body', {
    has: page.getByRole('button', { name: 'Motion', exact: true }),
  });

export async function select(page, index) {
  const { clientId } = (await blocksIn(page))[index];
  await page.evaluate(
    (id) => window.wp.data.dispatch('core/block-editor').selectBlock(id),
    clientId,
  );
  return showPanel(page);
}

/** Newer versions put the settings of some blocks on a tab. */
export async function showPanel(page) {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const tab = page.locator('.block-editor-block-inspector').getByRole('tab', { name: 'Settings' });
  if (await tab.count()) await tab.click();
  return panelOf(page);
}

export async function save(page, button) {
  const saved = page.waitForResponse(
    (response) =>
      response.request().method() === 'POST' && /posts%2F\d+&|posts\/\d+[?&]/.test(response.url()),
  );
  await button.click();
  return (await (await saved).json()).id;
}

/** Presses Preview, and waits until `measure`, given the copy, has been true and the copy has gone. */
export async function preview(page, canvas, measure) {
  const samples = await canvas.locator('body').evaluateHandle((body, source) => {
    const [list, read] = [[], new Function(`return ${source}`)()];
    requestAnimationFrame(function sample() {
      const copy = body.querySelector('[data-springwire-preview]');
      if (copy) list.push(read(copy));
      requestAnimationFrame(sample);
    });
    return list;
  }, String(measure));
  await panelOf(page).getByRole('button', { name: 'Preview' }).click();
  await untilSeen(() => samples.jsonValue(), Boolean);
  await canvas.locator(COPY).waitFor({ state: 'detached' });
}

export const isFading = (copy) => Math.abs(getComputedStyle(copy).opacity - 0.5) < 0.49;
