import { centerOf, mouse, touch, type Point } from './input.js';

type Device = 'mouse' | 'touch';

/** Presses, moves in a few steps, and keeps hold. */
export async function grab(
  from: Element | Point,
  dx: number,
  dy: number,
  device: Device = 'mouse',
) {
  const { x, y } = from instanceof Element ? centerOf(from) : from;
  if (device === 'touch') await touch.down(x, y);
  else await mouse.move(x, y).then(() => mouse.down());
  for (const share of [0.25, 0.5, 0.75, 1]) {
    await { mouse, touch }[device].move(x + dx * share, y + dy * share);
  }
}

/** Holds still for longer than a throw allows, then lets go. */
export async function drop(device: Device = 'mouse') {
  await new Promise((resolve) => setTimeout(resolve, 120));
  await { mouse, touch }[device].up();
}

/**
 * Makes real pointer events report times 10 ms apart, so that a throw has the same speed however
 * slow the driver is. Returns the function that undoes it.
 */
export function steadyTimes() {
  const types = ['pointerdown', 'pointermove', 'pointerup'];
  let now = 1000;
  const stamp = (event) => Object.defineProperty(event, 'timeStamp', { value: (now += 10) });
  for (const type of types) addEventListener(type, stamp, true);
  return () => types.forEach((type) => removeEventListener(type, stamp, true));
}

/** Throws at 25 px/s for each px of the way. */
export async function fling(
  from: Element | Point,
  dx: number,
  dy: number,
  device: Device = 'mouse',
) {
  const undo = steadyTimes();
  await grab(from, dx, dy, device);
  await { mouse, touch }[device].up();
  undo();
}
