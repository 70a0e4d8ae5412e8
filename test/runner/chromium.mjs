import { playwrightLauncher } from '@web/test-runner-playwright';
import { chromiumOptions } from '../../scripts/browser.mjs';
import { pageInput } from './page-input.mjs';

/** Playwright has no pen and no held finger, so those go through the DevTools protocol. */
async function chromiumInput(page) {
  const devtools = await page.context().newCDPSession(page);
  const fingers = new Map();
  const touch = (type, touchPoints) =>
    devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  const place = (type) => (x, y, id) => touch(type, [...fingers.set(id, { x, y, id }).values()]);

  const nib = { x: 0, y: 0, buttons: 0 };
  const pen = (type, change) => {
    const button = type === 'mouseMoved' && !nib.buttons ? 'none' : 'left';
    Object.assign(nib, change);
    const event = { ...nib, type, button, pointerType: 'pen', force: nib.buttons / 2 };
    return devtools.send('Input.dispatchMouseEvent', event);
  };

  return {
    ...pageInput(page),
    wheel: (deltaX, deltaY) => page.mouse.wheel(deltaX, deltaY),
    touchDown: place('touchStart'),
    touchMove: place('touchMove'),
    touchUp(id) {
      const finger = fingers.get(id);
      fingers.delete(id);
      return touch('touchEnd', [finger]);
    },
    touchCancel() {
      fingers.clear();
      return touch('touchCancel', []);
    },
    penMove: (x, y) => pen('mouseMoved', { x, y, clickCount: 0 }),
    penDown: () => pen('mousePressed', { buttons: 1, clickCount: 1 }),
    penUp: () => pen('mouseReleased', { buttons: 0, clickCount: 1 }),
    viewport: (width, height) => page.setViewportSize({ width, height }),
    reducedMotion: (on) => page.emulateMedia({ reducedMotion: on ? 'reduce' : 'no-preference' }),
    print: (on) => page.emulateMedia({ media: on ? 'print' : 'screen' }),
    collectGarbage: () => devtools.send('HeapProfiler.collectGarbage'),
  };
}

export function chromium() {
  // Tests mostly wait for frames, so more pages than cores can run at once.
  const launcher = playwrightLauncher({ launchOptions: chromiumOptions(), concurrency: 4 });
  return { launcher, createInput: (session) => chromiumInput(launcher.getPage(session)) };
}
