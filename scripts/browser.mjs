// Finds each browser that the tests drive, and installs it where that is possible.
import { chromium } from 'playwright-core';
import { findProgram, installDebianPackages } from './programs.mjs';
import { runScript } from './run.mjs';

/** Playwright already turns off the throttling of background pages. */
const CHROMIUM_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** Tries each way to install until `find` succeeds; failing that, says what to do. */
function provide(find, installers, advice) {
  for (const install of installers) if (!find()) install();
  if (!find()) throw new Error(advice);
  return find();
}

export function chromiumPath() {
  const find = () =>
    findProgram(
      process.env.CHROME_PATH,
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      chromium.executablePath(),
    );
  return provide(
    find,
    [
      () => runScript('node_modules/playwright-core/cli.js', ['install', '--no-shell', 'chromium']),
      () => installDebianPackages('chromium'),
    ],
    'The tests need Chromium or Chrome. Install one (on Debian: sudo apt-get install chromium), ' +
      'or set CHROME_PATH to its program.',
  );
}

/** Chromium without its windows, where that can be had: it opens a page in a third of the time. */
function testChromiumPath() {
  const find = () =>
    findProgram(process.env.CHROME_PATH, 'chromium-headless-shell', 'chrome-headless-shell');
  if (!find()) installDebianPackages('chromium-headless-shell');
  return find() ?? chromiumPath();
}

export function firefoxPath() {
  const find = () =>
    findProgram(
      process.env.FIREFOX_PATH,
      'firefox-esr',
      'firefox',
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    );
  return provide(
    find,
    [() => installDebianPackages('firefox-esr')],
    'These tests need Firefox. Install it (on Debian: sudo apt-get install firefox-esr), ' +
      'or set FIREFOX_PATH to its program.',
  );
}

export function webKitDriverPath() {
  return provide(
    () => findProgram('Xvfb') && findProgram('WebKitWebDriver'),
    [() => installDebianPackages('webkit2gtk-driver', 'xvfb', 'xauth')],
    'These tests need WebKitWebDriver and Xvfb, which run on Linux. ' +
      'On Debian: sudo apt-get install webkit2gtk-driver xvfb xauth',
  );
}

/** Playwright's launch options for headless Chromium; `args` adds to our flags. */
export function chromiumOptions({
  args = [],
  executablePath = testChromiumPath(),
  ...options
} = {}) {
  return { executablePath, args: [...CHROMIUM_FLAGS, ...args], ...options };
}

/** Starts headless Chromium, and resolves to Playwright's `Browser`. */
export function launchChromium(options) {
  return chromium.launch(chromiumOptions(options));
}
