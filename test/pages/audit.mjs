import axe from 'axe-core';
import { nextFrames } from './observe.mjs';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** What axe finds in a page, or in a part of it. Frames are left out: each is checked as a page. */
export async function violations(page, selector = 'html') {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  await nextFrames(page);
  const options = {
    runOnly: WCAG_22_AA,
    iframes: false,
    preload: false,
    resultTypes: ['violations'],
  };
  const result = await page.evaluate((given) => window.axe.run(...given), [selector, options]);
  return result.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target }) => `${id}: ${target}`),
  );
}
