// Whether every visitor gets the same content: by eye, by screen reader and by keyboard.
import { nextFrames } from './observe.mjs';

const PATIENCE = 5000;
/** Their text is the browser's, and not the page's. */
const WIDGETS = /^(textbox|searchbox|combobox|spinbutton|slider|ListMarker)$/;
/** Pictures of what is there once already. */
const COPIES = '[data-marquee-copy], .sw-marquee > :not(:first-child)';

/** Splitting a text changes its spaces, and CSS its case. An arrow is a decoration. */
const squeeze = (texts) =>
  texts
    .join('')
    .replace(/[\s←→]/g, '')
    .toLowerCase();

async function textRead(session) {
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  function textsOf(node) {
    if (!node || WIDGETS.test(node.role?.value)) return [];
    // The text of such a label is read as its control's name.
    const label = node.name?.sources?.find(({ value }) => value)?.nativeSource;
    if (/^(checkbox|radio|switch)$/.test(node.role?.value) && label) return [node.name.value];
    if (node.role?.value === 'StaticText') return node.ignored ? [] : [node.name.value];
    return (node.childIds ?? []).flatMap((id) => textsOf(byId.get(id)));
  }
  return squeeze(textsOf(nodes[0]));
}

/** Runs in the page. Gives each text that has a box, in order, and the box that cuts it off. */
function drawnTexts(copies) {
  const childrenOf = (node) =>
    node.assignedNodes?.().length
      ? node.assignedNodes()
      : [...(node.shadowRoot ?? node).childNodes];

  function generated(element, pseudo) {
    const { content, display } = getComputedStyle(element, pseudo);
    // What has a text of its own for screen readers, after a slash, is read as that.
    const strings = content
      .split(/" \/ /)[0]
      .concat('"')
      .match(/^"((?:[^"\\]|\\.)*)"/);
    return display !== 'none' && strings ? [{ text: strings[1].replace(/\\a ?|\\/g, '') }] : [];
  }

  function cutterOf(rect, around) {
    for (const element of around.toReversed()) {
      const { overflowX, overflowY, display } = getComputedStyle(element);
      // Keys move both of these.
      if (/auto|scroll/.test(overflowX + overflowY) || element.matches('drag-inertia')) return;
      if (/^(inline|contents)$/.test(display)) continue;
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const middle = (rect.top + rect.bottom) / 2;
      const isBeside = overflowX !== 'visible' && (rect.left < left - 2 || rect.right > right + 2);
      if (isBeside || (overflowY !== 'visible' && (middle < top || middle > bottom)))
        return element.cloneNode().outerHTML;
    }
  }

  function textsOf(node, around) {
    if (node instanceof Text) {
      const range = new Range();
      range.selectNodeContents(node);
      const rect = range.getBoundingClientRect();
      const { visibility } = getComputedStyle(around.at(-1));
      if (!rect.height || visibility !== 'visible' || !node.data.trim()) return [];
      return [{ text: node.data, cutter: cutterOf(rect, around) }];
    }
    if (!(node instanceof Element) || node.matches(`${copies}, select, textarea`)) return [];
    const { display, overflow, clipPath, position } = getComputedStyle(node);
    const isForReaders =
      position === 'absolute' &&
      (clipPath === 'inset(50%)' || (overflow !== 'visible' && node.offsetHeight <= 1));
    if (isForReaders || (display !== 'contents' && !node.checkVisibility())) return [];
    const children = node.matches('details:not([open])')
      ? node.querySelectorAll(':scope > summary')
      : childrenOf(node);
    return [
      ...generated(node, '::before'),
      ...[...children].flatMap((child) => textsOf(child, [...around, node])),
      ...generated(node, '::after'),
    ];
  }
  return textsOf(document.documentElement, []);
}

/** Brings each part of the page into view, so that all that waits for that has begun. */
export const scrollThrough = (page) =>
  page.evaluate(async () => {
    while (true) {
      const from = scrollY;
      scrollBy({ top: innerHeight * 0.8, behavior: 'instant' });
      for (let frames = 2; frames--;) await new Promise(requestAnimationFrame);
      if (scrollY <= from) return;
    }
  });

/** Asks until there is no fault, as the page comes to rest, or gives those that stay. */
export async function lastingFaults(page, find) {
  const deadline = Date.now() + PATIENCE;
  while (true) {
    const faults = await find();
    if (!faults.length || Date.now() > deadline) return faults;
    await nextFrames(page, 4);
  }
}

function difference(shown, read) {
  if (shown === read) return [];
  let start = 0;
  while (shown[start] === read[start]) start++;
  const excerpt = (text) => text.slice(Math.max(0, start - 10), start + 40);
  return [`shows "${excerpt(shown)}", but is read as "${excerpt(read)}"`];
}

/** Tabs once round the page. Gives the controls that were passed over, or unseen with the focus. */
async function keyboardFaults(page) {
  const controls = await page.evaluateHandle((copies) => {
    const all = document.querySelectorAll(
      'a[href], button, input, select, textarea, summary, [tabindex="0"], drag-inertia',
    );
    // Arrow keys, and not Tab, lead through a group of radio buttons.
    const isLeftOut = (each) => each.closest(`${copies}, :disabled, [type=radio]:not(:checked)`);
    return new Set(
      [...all].filter(
        (each) => each.checkVisibility({ visibilityProperty: true }) && !isLeftOut(each),
      ),
    );
  }, COPIES);
  const isFocusUnseen = () => {
    // A label may be drawn in the place of its input.
    const focused = document.activeElement.labels?.[0] ?? document.activeElement;
    const { left, right, top, bottom } = focused.getBoundingClientRect();
    const isOnScreen = right > 0 && left < innerWidth && bottom > 0 && top < innerHeight;
    const isSeen = isOnScreen && focused.checkVisibility({ opacityProperty: true });
    return isSeen ? [] : [`unseen with the focus: ${focused.cloneNode().outerHTML}`];
  };
  const faults = [];
  let left = await controls.evaluate((set) => set.size);
  // Scrolling boxes and the browser's own bar are stops too.
  for (let presses = left + 8; left && presses--;) {
    await page.keyboard.press('Tab');
    if (!(await controls.evaluate((set) => set.delete(document.activeElement)))) continue;
    left--;
    faults.push(...(await lastingFaults(page, () => page.evaluate(isFocusUnseen))));
  }
  const missed = await controls.evaluate((set) =>
    [...set].map((each) => each.cloneNode().outerHTML),
  );
  return [...faults, ...missed.map((control) => `Tab does not reach ${control}`)];
}

/** With motion, these bring into view what they cut off. */
const CONVEYORS = /motion-marquee|sw-marquee|scroll-track/;

/** What some visitors miss, once the page is at rest. */
export async function contentFaults(page) {
  const session = await page.context().newCDPSession(page);
  const isReduced = await page.evaluate(() => matchMedia('(prefers-reduced-motion)').matches);
  if (!isReduced) await scrollThrough(page);
  const faults = await lastingFaults(page, async () => {
    const drawn = await page.evaluate(drawnTexts, COPIES);
    return [
      ...difference(squeeze(drawn.map(({ text }) => text)), await textRead(session)),
      ...drawn
        .filter(({ cutter }) => cutter && (isReduced || !CONVEYORS.test(cutter)))
        .map(({ text, cutter }) => `"${text.trim()}" is cut off by ${cutter}`),
    ];
  });
  await session.detach();
  return [...faults, ...(await keyboardFaults(page))];
}
