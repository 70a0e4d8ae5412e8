// The global `WOW`.
import { native } from '../../dom/native.js';
import { assignOptions } from './defaults.js';
import { DEVICES } from './devices.js';
import { setClasses } from './marking.js';
import { hasPage, PARSED, whenReady } from './ready.js';
import { findAll, watchOnDemand, type Library } from './watch.js';
import { createWowItem, DEFAULTS, MARKER, type Run, type WowSettings } from './wow-item.js';

interface Wow {
  /** The elements that have yet to enter. */
  boxes: HTMLElement[];
  init(): void;
  stop(): void;
  sync(): void;
}

export type WowClass = new (options?: Partial<WowSettings>) => Wow;

const selectorOf = ({ config }: Run): string => `.${CSS.escape(config.boxClass)}`;

/** An animation that takes no time still leaves what it fills forwards. */
const AT_END = '{animation-duration:0s!important;animation-delay:0s!important}';

export function createWow(): WowClass {
  /** The latest for each class, and the latest first. */
  let runs: Run[] = [];
  /** Until a first has begun, the usual class waits. */
  let selector = '.wow';
  const runOf = (element: Element): Run | undefined =>
    runs.find(({ config }) => native(element).classList.contains(config.boxClass));
  const library: Library = {
    find() {
      // What has left the page is not held.
      for (const { boxes } of runs)
        boxes.push(...boxes.splice(0).filter((box) => native(box).isConnected));
      return findAll(selector);
    },
    create(element) {
      const run = runOf(element);
      if (run?.config.live && !run.boxes.includes(element)) run.boxes.push(element);
      return createWowItem(element, () => runOf(element));
    },
    release(element) {
      native(element).style.visibility = 'visible';
      setClasses(element, (runOf(element)?.config ?? DEFAULTS).animateClass, true);
    },
    // A mask hides it. `visibility` would keep the keyboard out, and Isotope waits for `opacity` to change.
    styles: () =>
      `${selector}{visibility:inherit!important}` +
      `:is(${selector})[${MARKER}=still]${AT_END}@media print{${selector}${AT_END}}` +
      `@media screen{:is(${selector}):not([${MARKER}]){animation-name:none!important;mask:linear-gradient(#0000,#0000)!important}}`,
  };
  const refresh = watchOnDemand(library);

  function start(run: Run): void {
    runs = [run, ...runs.filter((other) => selectorOf(other) !== selectorOf(run))];
    run.boxes = findAll(selectorOf(run));
    selector = runs.map(selectorOf).join();
    library.isStarted = true;
    refresh();
  }

  return class implements Run {
    config: WowSettings;
    boxes: HTMLElement[] = [];
    stopped?: boolean;

    constructor(options?: Partial<WowSettings>) {
      this.config = assignOptions({ ...DEFAULTS }, DEFAULTS, options);
    }

    /** A second call plays everything again. */
    init(): void {
      if (!hasPage()) return;
      this.stopped = !this.config.mobile && DEVICES.mobile();
      whenReady(PARSED, () => start(this));
    }

    /** What still waits is shown. */
    stop(): void {
      this.stopped = true;
      refresh();
    }

    /** New elements are found without it. */
    sync(): void {
      refresh();
    }
  };
}
