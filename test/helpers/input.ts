// Real input and emulation, through the browser's driver. Coordinates are the viewport's.
import { executeServerCommand } from '@web/test-runner-commands';
import { frames } from './page.js';

export interface Point {
  x: number;
  y: number;
}
type Button = 'left' | 'middle' | 'right';

const { userAgent } = navigator;
export const engine = /Firefox/.test(userAgent)
  ? 'firefox'
  : /Chrom/.test(userAgent)
    ? 'chromium'
    : 'webkit';

/** What this engine's driver can produce. The mouse, wheel, keys and viewport work in all. */
export const can = {
  /** Fingers, several at once too. */
  touch: engine !== 'webkit',
  /** A finger that scrolls the page natively, as `touch-action` allows. */
  touchScroll: engine === 'chromium',
  touchCancel: engine === 'chromium',
  pen: engine === 'chromium',
  /** A viewport under 450 px wide. */
  narrowViewport: engine !== 'webkit',
  reducedMotion: engine === 'chromium',
  print: engine === 'chromium',
  collectGarbage: engine === 'chromium',
};

/** An `it` that is skipped, with the reason in its title, where the driver lacks an ability. */
export function itWith(...abilities: (keyof typeof can)[]) {
  const missing = abilities.filter((ability) => !can[ability]).join(', ');
  return (title: string, test: () => unknown) =>
    missing ? it.skip(`${title} (${engine}'s driver has no ${missing})`, test) : it(title, test);
}

/** How to take back whatever is still held or emulated. */
const undo = new Map<string, () => Promise<unknown>>();

/** The actions for which the browser has to find the element under the pointer. */
const AIMED = ['mouseMove', 'mouseDown', 'wheel', 'touchDown', 'penMove', 'penDown'];

async function send(action: string, ...args: unknown[]) {
  const isDragging = action === 'mouseMove' && undo.has('button left');
  // Firefox looks in the frame that it last painted, where a new element is not there yet.
  if (AIMED.includes(action) && !isDragging) await frames();
  await executeServerCommand('input', { action, args });
}

function hold(name: string, release: () => Promise<unknown>, action: string, ...args: unknown[]) {
  undo.set(name, release);
  return send(action, ...args);
}

function release(name: string, action: string, ...args: unknown[]) {
  undo.delete(name);
  return send(action, ...args);
}

async function until(condition: () => boolean) {
  do await new Promise(requestAnimationFrame);
  while (!condition());
}

/** The centre of an element's box, as it is seen now. */
export function centerOf(element: Element): Point {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
}

export const mouse = {
  move: (x: number, y: number) =>
    hold('position', () => send('mouseMove', 0, 0), 'mouseMove', x, y),
  down: (button: Button = 'left') =>
    hold(`button ${button}`, () => mouse.up(button), 'mouseDown', button),
  up: (button: Button = 'left') => release(`button ${button}`, 'mouseUp', button),
  /** Turns the wheel where the mouse is. The scrolling may go on after this resolves. */
  wheel: (deltaX: number, deltaY: number) => send('wheel', deltaX, deltaY),
  async click(x: number, y: number) {
    await mouse.move(x, y);
    await mouse.down();
    await mouse.up();
  },
};

/** Keys are named as in `KeyboardEvent.key`, and the space bar `Space`. */
export const keys = {
  down: (key: string) => hold(`key ${key}`, () => keys.up(key), 'keyDown', key),
  up: (key: string) => release(`key ${key}`, 'keyUp', key),
  /** Presses one key, or a chord such as `Shift+Tab`. */
  async press(chord: string) {
    const names = chord.split(/\+(?=.)/);
    for (const name of names) await keys.down(name);
    for (const name of names.reverse()) await keys.up(name);
  },
};

export const touch = {
  down: (x: number, y: number, finger = 0) =>
    hold(`finger ${finger}`, () => touch.up(finger), 'touchDown', x, y, finger),
  move: (x: number, y: number, finger = 0) => send('touchMove', x, y, finger),
  up: (finger = 0) => release(`finger ${finger}`, 'touchUp', finger),
  /** Takes every finger away, as the system does for a gesture of its own. */
  cancel() {
    for (const name of undo.keys()) if (name.startsWith('finger')) undo.delete(name);
    return send('touchCancel');
  },
};

export const pen = {
  move: (x: number, y: number) => send('penMove', x, y),
  down: () => hold('pen', pen.up, 'penDown'),
  up: () => release('pen', 'penUp'),
};

/** Every test file starts at 800×600. */
export async function setViewport(width: number, height: number) {
  await hold('viewport', () => setViewport(800, 600), 'viewport', width, height);
  await until(() => innerWidth === width && innerHeight === height);
}

export async function setReducedMotion(on: boolean) {
  await hold('reduced motion', () => setReducedMotion(false), 'reducedMotion', on);
  await until(() => matchMedia('(prefers-reduced-motion: reduce)').matches === on);
}

export async function setPrint(on: boolean) {
  await hold('print', () => setPrint(false), 'print', on);
  await until(() => matchMedia('print').matches === on);
}

export const collectGarbage = () => send('collectGarbage');

/** Lets go of everything and ends all emulation. It runs by itself after each test. */
export async function resetInput() {
  for (const takeBack of [...undo.values()].reverse()) await takeBack();
  undo.clear();
}

afterEach(resetInput);
