import { setTimeout as sleep } from 'node:timers/promises';
import { webKitDriverPath } from '../../scripts/browser.mjs';
import { startWebKit } from './webkit-driver.mjs';

const BUTTONS = { left: 0, middle: 1, right: 2 };

/** WebDriver spells the keys that have no character as private-use code points. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};

/** WebDriver sizes the window, so its toolbar has to be added to the viewport that we want. */
async function setViewport(send, width, height) {
  const measure = () =>
    send('POST', '/execute/sync', { script: 'return [innerWidth, innerHeight]', args: [] });
  for (let tries = 0; tries < 20; tries++) {
    const outer = await send('GET', '/window/rect');
    const [innerWidth, innerHeight] = await measure();
    if (innerWidth === width && innerHeight === height) return;
    await send('POST', '/window/rect', {
      width: width + outer.width - innerWidth,
      height: height + outer.height - innerHeight,
    });
    await sleep(100);
  }
  throw new Error(
    `WebKit's viewport stays ${(await measure()).join('×')}, not ${width}×${height}.`,
  );
}

function webKitInput(send) {
  const act = (type, action) =>
    send('POST', '/actions', { actions: [{ type, id: type, actions: [action] }] });
  let position = { x: 0, y: 0 };
  let turned = { deltaX: 0, deltaY: 0 };
  return {
    mouseMove(x, y) {
      position = { x: Math.round(x), y: Math.round(y) };
      return act('pointer', { type: 'pointerMove', duration: 0, ...position });
    },
    mouseDown: (button) => act('pointer', { type: 'pointerDown', button: BUTTONS[button] }),
    mouseUp: (button) => act('pointer', { type: 'pointerUp', button: BUTTONS[button] }),
    wheel(deltaX, deltaY) {
      // The driver scrolls by the difference from the last action's deltas.
      turned = { deltaX: turned.deltaX + deltaX, deltaY: turned.deltaY + deltaY };
      return act('wheel', { type: 'scroll', ...position, ...turned });
    },
    keyDown: (key) => act('key', { type: 'keyDown', value: KEYS[key] ?? key }),
    keyUp: (key) => act('key', { type: 'keyUp', value: KEYS[key] ?? key }),
    viewport: (width, height) => setViewport(send, width, height),
  };
}

/** A Web Test Runner launcher that runs the test files in turn, in one window. */
export function webkit() {
  const driverPath = webKitDriverPath();
  let send;
  let activeSession;
  // The runner starts the next file while the last one is still being closed.
  let last = Promise.resolve();
  const inTurn = (action) => (last = last.then(action, action));
  const launcher = {
    name: 'WebKit',
    type: 'webdriver',
    concurrency: 1,
    startSession(session, url) {
      activeSession = session;
      return inTurn(async () => {
        send ??= await startWebKit(driverPath);
        // The driver may answer a navigation before the old page has gone, and then fail a script.
        await setViewport(send, 800, 600).catch(async () => {
          await sleep(500);
          await setViewport(send, 800, 600);
        });
        await send('POST', '/url', { url });
      });
    },
    stopSession() {
      activeSession = undefined;
      return inTurn(async () => {
        await send('DELETE', '/actions');
        await send('POST', '/url', { url: 'about:blank' });
        return {};
      });
    },
    isActive: (session) => session === activeSession,
    getBrowserUrl: () => send('GET', '/url'),
    startDebugSession: () => Promise.reject(new Error('WebKit runs on a hidden display.')),
    stop: async () => send?.('DELETE', ''),
  };
  return { launcher, createInput: () => webKitInput(send) };
}
