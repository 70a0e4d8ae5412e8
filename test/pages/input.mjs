// Real input, by mouse or by finger.
import { nextFrames, scrollY, until } from './observe.mjs';

/** Turns the wheel over the middle of the viewport, a notch a frame. */
export async function wheel(page, distance, notches = 4) {
  const { width, height } = page.viewportSize();
  await page.mouse.move(width / 2, height / 2);
  for (let notch = 0; notch < notches; notch++) {
    await page.mouse.wheel(0, distance / notches);
    await nextFrames(page, 1);
  }
}

/** Wheels the page to `y`, or as near as it goes, and waits until it is there. */
export async function wheelTo(page, y) {
  const end = await page.evaluate(() => document.documentElement.scrollHeight - innerHeight);
  const goal = Math.max(0, Math.min(y, end));
  await wheel(page, goal - (await scrollY(page)));
  await until(
    () => scrollY(page),
    (position) => Math.abs(position - goal) <= 4,
  );
}

const STEPS = 8;
const STEP_SECONDS = 0.016;

const MOUSE_TYPES = { down: 'mousePressed', move: 'mouseMoved', up: 'mouseReleased' };
const TOUCH_TYPES = { down: 'touchStart', move: 'touchMove', up: 'touchEnd' };

/**
 * Drags from a point by `{x, y}`, with a finger if the page has touch. With `fling` it lets go at
 * speed, else after a hold. Events carry their own times, so a busy machine throws just as hard.
 */
export async function drag(page, from, { x = 0, y = 0, fling = false, beforeRelease }) {
  const session = await page.context().newCDPSession(page);
  const touch = await page.evaluate(() => navigator.maxTouchPoints > 0);
  let timestamp = Date.now() / 1000;

  const send = (phase, share) => {
    const point = { x: from.x + x * share, y: from.y + y * share };
    return touch
      ? session.send('Input.dispatchTouchEvent', {
          type: TOUCH_TYPES[phase],
          touchPoints: phase === 'up' ? [] : [point],
          timestamp,
        })
      : session.send('Input.dispatchMouseEvent', {
          type: MOUSE_TYPES[phase],
          button: 'left',
          buttons: phase === 'up' ? 0 : 1,
          clickCount: 1,
          ...point,
          timestamp,
        });
  };

  await send('down', 0);
  for (let step = 1; step <= STEPS; step++) {
    timestamp += STEP_SECONDS;
    await send('move', step / STEPS);
  }
  await beforeRelease?.();
  timestamp += fling ? 0.001 : 0.3;
  await send('up', 1);
  await session.detach();
}

/** A tap if the page has touch, else a click. */
export async function press(locator) {
  const touch = await locator.evaluate(() => navigator.maxTouchPoints > 0);
  await (touch ? locator.tap() : locator.click());
}
