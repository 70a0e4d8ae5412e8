// The global `WOW`.
import { native } from '../../dom/native.js';
import { DEVICES } from './devices.js';
import { PARSED, whenReady } from './ready.js';
import { findAll, watchLibrary, type Library } from './watch.js';
import { createWowItem, MARKER, type Run } from './wow-item.js';

type Options = Partial<Omit<Run, 'isStopped'> & { mobile: boolean }>;

interface Wow {
  init(): void;
  stop(): void;
  sync(): void;
}

export function createWow(): new (options?: Options) => Wow {
  const runs: Run[] = [];
  /** Until a first has begun, the usual class waits. */
  let boxes = '.wow';
  let isStarting = false;
  const library: Library = {
    find: () => findAll(boxes),
    create(element) {
      const runOf = (): Run | undefined =>
        runs.find(({ boxClass }) => native(element).classList.contains(boxClass));
      return createWowItem(element, runOf, !isStarting && runOf()?.live === false);
    },
    // A mask hides it. `visibility` would keep the keyboard out, and Isotope waits for `opacity` to change.
    styles: () =>
      `${boxes}{visibility:inherit!important}` +
      `:is(${boxes}):not([${MARKER}=shown]){animation-name:none!important}` +
      `@media screen{:is(${boxes}):not([${MARKER}]){mask:linear-gradient(#0000,#0000)!important}}`,
  };
  const refresh = watchLibrary(library);

  function start(run: Run): void {
    runs.unshift(run);
    boxes = runs.map(({ boxClass }) => `.${CSS.escape(boxClass)}`).join();
    library.isStarted = isStarting = true;
    refresh();
    isStarting = false;
  }

  return class {
    readonly #run: Run;

    constructor(options?: Options) {
      const isStopped = options?.mobile === false && DEVICES.mobile();
      this.#run = { boxClass: 'wow', animateClass: 'animated', ...options, isStopped };
    }

    init(): void {
      whenReady(PARSED, () => start(this.#run));
    }

    /** What still waits is shown. */
    stop(): void {
      this.#run.isStopped = true;
      refresh();
    }

    /** New elements are found without it. */
    sync(): void {
      refresh();
    }
  };
}
