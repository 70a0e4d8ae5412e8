// What a visitor sees, and ways to wait for it.
import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';

const PATIENCE = 15_000;

/** Reads until `holds` accepts the value, and returns that value. */
export async function until(read, holds = Boolean) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    const value = await read();
    if (holds(value)) return value;
    if (Date.now() > deadline)
      assert.fail(`${JSON.stringify(value)?.slice(-300)} never met ${holds}`);
    await pause(20);
  }
}

export const near =
  (expected, tolerance = 1) =>
  (value) =>
    Math.abs(value - expected) <= tolerance;

export const box = (locator) => locator.evaluate((node) => node.getBoundingClientRect().toJSON());
export const left = async (locator) => (await box(locator)).left;
export const top = async (locator) => (await box(locator)).top;
export const width = async (locator) => (await box(locator)).width;
export const height = async (locator) => (await box(locator)).height;

export async function centre(locator) {
  const { x, y, width, height } = await box(locator);
  return { x: x + width / 2, y: y + height / 2 };
}

export const style = (locator, property) =>
  locator.evaluate((node, name) => getComputedStyle(node).getPropertyValue(name), property);

/** The element's opacity, with that of its ancestors. */
export const opacity = (locator) =>
  locator.evaluate((node) => {
    let product = 1;
    for (; node; node = node.parentElement) product *= getComputedStyle(node).opacity;
    return product;
  });

export const untilShown = (locator) => until(() => opacity(locator), near(1, 0));

/** One entry of the element's transform matrix, such as `m13`. */
export const matrix = (locator, entry) =>
  locator.evaluate((node, key) => new DOMMatrix(getComputedStyle(node).transform)[key], entry);

/** The text on screen, which for a tag with `text` is in its shadow root. */
export const shownText = (locator) =>
  locator.evaluate((node) => node.shadowRoot.querySelector('[aria-hidden]').textContent);

export const scrollY = (page) => page.evaluate(() => window.scrollY);

export const sidewaysOverflow = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

export const nextFrames = (page, count = 2) =>
  page.evaluate(async (frames) => {
    while (frames--) await new Promise(requestAnimationFrame);
  }, count);

/**
 * Calls `measure(element)` in the page on every frame, so that no passing state is missed.
 * Resolves to a function that gives the samples so far.
 */
export async function record(locator, measure) {
  const measureInPage = await (
    await (await locator.elementHandle()).ownerFrame()
  ).evaluateHandle(`(${measure})`);
  const samples = await locator.evaluateHandle((node, read) => {
    const list = [];
    const sample = () => {
      list.push(read(node));
      requestAnimationFrame(sample);
    };
    sample();
    return list;
  }, measureInPage);
  return () => samples.jsonValue();
}

/** Waits until some sample is accepted by `holds`. */
export const untilSeen = (samples, holds) => until(samples, (list) => list.some(holds));
