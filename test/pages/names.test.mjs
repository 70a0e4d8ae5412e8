// What the browser's own accessibility tree calls a heading that has an effect on its text.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { gap, open, WHOLE } from './built.mjs';
import { nextFrames } from './observe.mjs';

const GRADIENT =
  'background: linear-gradient(red, blue); background-clip: text; color: transparent';

const NAMES = {
  '<h2><spring-value text to="80">50</spring-value></h2>': '80',
  '<h2 data-spring-value="text; to: 80">50</h2>': '80',
  '<h2><tween-value text values="0, 60" trigger="manual">60</tween-value></h2>': '60',
  '<h2 class="sw-count sw-duration-600000">900 users</h2>': '900 users',
  '<h2 class="sw-words sw-duration-600000">Two words</h2>': 'Two words',
  [`<h2 class="sw-words sw-duration-600000" style="${GRADIENT}">Two colours</h2>`]: 'Two colours',
  [`${gap(2000)}<h2 class="sw-count">12 waiting</h2>`]: '12 waiting',
};

it('names a heading by its text, once', async (t) => {
  const { page } = await open(t, WHOLE, Object.keys(NAMES).join(''));
  await page.locator('[data-piece]').nth(3).waitFor({ state: 'attached' });
  await nextFrames(page, 3);
  const devtools = await page.context().newCDPSession(page);
  const { nodes } = await devtools.send('Accessibility.getFullAXTree');
  const headings = nodes.filter(({ role }) => role?.value === 'heading');
  assert.deepEqual(
    headings.map(({ name }) => name.value.trim()),
    Object.values(NAMES),
  );
});
