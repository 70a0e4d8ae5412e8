// What the tests of tags and of the page API share.
import { expect, fixture } from '@open-wc/testing';
import { flush } from './core.js';

/** Renders markup, which is removed after the test, and lets its tags start. */
export async function mount(markup: string): Promise<any> {
  const element = await fixture(markup);
  await flush();
  return element;
}

/** Resolves after the browser has rendered this many frames, and its observers have reported. */
export async function frames(count = 2) {
  for (let left = count; left > 0; left--) await new Promise(requestAnimationFrame);
  await flush();
}

/** Waits, a frame at a time, for a condition that must come true. */
export async function until(condition: () => unknown, patience = 10_000) {
  const deadline = performance.now() + patience;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`Never came true: ${condition}`);
    await frames(1);
  }
}

export const cssNumber = (element: Element, property: string) =>
  parseFloat(getComputedStyle(element).getPropertyValue(property));

/** Within the calling `describe`, collects what each test sends to `console.warn`. */
export function captureWarnings() {
  const warnings: string[] = [];
  const { warn } = console;
  beforeEach(() => {
    warnings.length = 0;
    console.warn = (...parts) => warnings.push(parts.join(' '));
  });
  afterEach(() => (console.warn = warn));
  return warnings;
}

/** Expects that, once things have settled, nobody asks for a frame or a timer. */
export async function expectAsleep() {
  const names = ['requestAnimationFrame', 'setTimeout', 'setInterval'];
  const originals = Object.fromEntries(names.map((name) => [name, window[name].bind(window)]));
  const requests: string[] = [];
  await frames(4);
  for (const name of names) {
    window[name] = (...args) => requests.push(name) && originals[name](...args);
  }
  for (let left = 4; left > 0; left--) await new Promise(originals.requestAnimationFrame);
  Object.assign(window, originals);
  expect(requests).to.deep.equal([]);
}

/** An empty block of this height. */
export const gap = (height: number) => `<div style="height: ${height}px"></div>`;

/** Within the calling `describe`, each test starts at the top of a page with no margin. */
export function useBarePage() {
  beforeEach(() => {
    document.body.style.margin = '0';
    scrollTo(0, 0);
  });
}

/** Mounts markup, lets it be measured, and gives its elements that have an id, by that id. */
export async function mountParts(markup: string): Promise<Record<string, any>> {
  const root = await mount(`<div>${markup}</div>`);
  await frames();
  return {
    root,
    ...Object.fromEntries([...root.querySelectorAll('[id]')].map((each) => [each.id, each])),
  };
}

/** Scrolls the page, and lets listeners and observers hear of it. */
export function scrollPage(top: number) {
  scrollTo(0, top);
  return frames();
}

/** The list to which each such event on the element adds its type. */
export function record(element: EventTarget, types = 'motionstart motionrest') {
  const heard: string[] = [];
  for (const type of types.split(' ')) element.addEventListener(type, () => heard.push(type));
  return heard;
}

/** Expects these computed styles, and on failure shows only them. */
export function expectStyles(element: Element, expected: Record<string, string>) {
  const style = getComputedStyle(element);
  const actual = Object.fromEntries(Object.keys(expected).map((name) => [name, style[name]]));
  expect(actual).to.deep.equal(expected);
}
