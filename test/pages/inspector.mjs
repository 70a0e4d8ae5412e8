// Opens markup with the inspector, and reads its panel.
import { until } from './observe.mjs';
import { openMarkup } from './site.mjs';

export const LOADER = '<script src="/dist/springwire.auto.js"></script>';
export const WHOLE = '<script src="/dist/springwire.min.js"></script>';
export const INSPECTOR = '/dist/springwire.inspector.js';

export const panelOf = (page) => page.getByRole('complementary', { name: 'Springwire inspector' });

export async function inspect(t, markup, { script = WHOLE, ...options } = {}) {
  const page = await openMarkup(
    t,
    `${script}<script src="${INSPECTOR}"></script>${markup}`,
    options,
  );
  await panelOf(page).waitFor();
  return page;
}

export const texts = async (locator) =>
  (await locator.allTextContents()).map((text) => text.replace(/\s+/g, ' ').trim());

/** Entering the panel makes it look again. */
export async function problemsOf(page) {
  await page.locator('springwire-inspector').dispatchEvent('focusin');
  return texts(panelOf(page).locator('.problem'));
}

export const effectsOf = (page) => texts(panelOf(page).locator('.effects option'));

export async function choose(page, index) {
  await until(
    () => effectsOf(page),
    (list) => list.length > index,
  );
  await panelOf(page).locator('.effects').selectOption({ index });
}

export async function edit(page, name, text) {
  const field = panelOf(page).locator(`[name=${name}]`);
  if (!(await field.isVisible())) await panelOf(page).getByText('More options').click();
  await field.fill(text);
  await field.press('Enter');
}

export const press = (page, name) => panelOf(page).getByRole('button', { name }).click();
