import assert from 'node:assert/strict';
import { test } from 'node:test';
import { nextFrames, until } from './observe.mjs';
import { open } from './site.mjs';

test('each button changes the three.js picture, which is drawn only on change', async (t) => {
  const page = await open(t, 'three/index.html', {
    asFile: true,
    viewport: { width: 480, height: 520 },
  });
  const draws = async () => Number(await page.locator('#draws').textContent());
  const isResting = async () => {
    const before = await draws();
    await nextFrames(page, 10);
    return before > 0 && before === (await draws());
  };

  await until(isResting);
  assert.equal(await draws(), 1);
  for (const name of ['Hop', 'Turn', 'Paint']) {
    const picture = await page.locator('canvas').screenshot();
    const before = await draws();
    await page.getByRole('button', { name }).click();
    await until(draws, (count) => count > before + 2);
    await until(isResting);
    assert.ok(!picture.equals(await page.locator('canvas').screenshot()), name);
  }
});
