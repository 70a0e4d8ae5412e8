// Playwright drives only its own build of Firefox; Puppeteer drives any, over WebDriver BiDi.
import { chromeLauncher, puppeteerCore } from '@web/test-runner-chrome';
import { firefoxPath } from '../../scripts/browser.mjs';
import { pageInput } from './page-input.mjs';

/** Bit flags for a pointer that is fine and can hover; a headless Firefox would have none. */
const MOUSE = 6;

const PREFERENCES = {
  'ui.primaryPointerCapabilities': MOUSE,
  'ui.allPointerCapabilities': MOUSE,
  'ui.prefersReducedMotion': 0,
  'general.smoothScroll': false,
  // No throttling of a window that is not in front.
  'dom.timeout.enable_budget_timer_throttling': false,
  'dom.min_background_timeout_value': 4,
  'layout.throttled_frame_rate': 60,
  // No traffic of the browser's own.
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'browser.region.network.url': '',
  'browser.newtabpage.enabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'app.normandy.enabled': false,
};

function firefoxInput(page) {
  const fingers = new Map();
  return {
    ...pageInput(page),
    wheel: (deltaX, deltaY) => page.mouse.wheel({ deltaX, deltaY }),
    touchDown: async (x, y, id) => fingers.set(id, await page.touchscreen.touchStart(x, y)),
    touchMove: (x, y, id) => fingers.get(id).move(x, y),
    touchUp: (id) => fingers.get(id).end(),
    viewport: (width, height) => page.setViewport({ width, height }),
  };
}

export function firefox() {
  const launcher = chromeLauncher({
    puppeteer: puppeteerCore,
    // Windows share one keyboard focus.
    concurrency: 1,
    createPage: ({ context }) => context.newPage({ type: 'window' }),
    launchOptions: {
      browser: 'firefox',
      executablePath: firefoxPath(),
      extraPrefsFirefox: PREFERENCES,
      env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
      timeout: 120_000,
    },
  });
  return { launcher, createInput: (session) => firefoxInput(launcher.getPage(session)) };
}
