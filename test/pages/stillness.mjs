// Whether a page keeps still when it is asked to.
import { lastingFaults } from './content.mjs';
import { nextFrames } from './observe.mjs';

/** Runs in the page. Gives the elements whose pose changes over some frames, with or without scrolling. */
async function movers(scrolls) {
  const PROPERTIES = 'transform translate scale rotate offset-distance stroke-dashoffset'.split(
    ' ',
  );
  // Like a scrollbar, a reading bar tells where the reader is.
  const elements = [...document.querySelectorAll('body :not(.sw-reading-bar)')];
  const poseOf = (element) => {
    const style = getComputedStyle(element);
    return PROPERTIES.map((name) => style.getPropertyValue(name)).join();
  };
  const poses = elements.map(poseOf);
  const moved = new Set();
  const end = scrolls ? document.documentElement.scrollHeight - innerHeight : 0;
  for (const share of end ? [0, 0.2, 0.4, 0.6, 0.8, 1, 0.5] : [0, 0]) {
    if (end) scrollTo({ top: share * end, behavior: 'instant' });
    for (let frames = 3; frames--;) await new Promise(requestAnimationFrame);
    for (const [index, element] of elements.entries())
      if (poseOf(element) !== poses[index]) moved.add(element);
  }
  return [...moved].map((element) => element.cloneNode().outerHTML);
}

/** What moves by itself, or as the page scrolls. */
export async function movingParts(page) {
  await page.evaluate(() => document.activeElement.blur());
  await nextFrames(page, 3);
  return page.evaluate(movers, true);
}

/** What goes on moving after each pause button has been pressed. */
export async function unpausedParts(page) {
  for (const button of await page.locator('[command="--sw-toggle"]').all())
    await button.press('Enter');
  return lastingFaults(page, () => page.evaluate(movers, false));
}
