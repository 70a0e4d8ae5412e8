// The global `AOS`.
import { native } from '../../dom/native.js';
import { createAosItem } from './aos-item.js';
import { attributeOf, settings, type Settings } from './aos-settings.js';
import { aosStyles, TIMINGS } from './aos-styles.js';
import { DEVICES } from './devices.js';
import { setMarker } from './marking.js';
import { whenReady } from './ready.js';
import { findAll, watchLibrary, type Library } from './watch.js';

interface Aos {
  init(options?: Partial<Settings>): void;
  refresh(): void;
  refreshHard(): void;
}

function anchorOf(element: Element): HTMLElement | undefined {
  const selector = attributeOf(element, 'anchor');
  try {
    if (selector) return findAll(selector)[0];
  } catch {
    // A selector that cannot be read matches nothing.
  }
}

export function createAos(): Aos {
  let isDisabled = false;
  const library: Library = {
    find() {
      const elements = findAll('[data-aos]');
      if (!isDisabled) return elements;
      // Without these, neither aos.css nor the author's own rules hide anything.
      for (const element of elements)
        for (const name of ['', '-easing', '-duration', '-delay'])
          setMarker(element, `data-aos${name}`);
      return [];
    },
    create: (element) => createAosItem(element, library),
    calls: 0,
    anchorOf,
    styles: aosStyles,
  };
  const measure = watchLibrary(library);

  function refresh(): void {
    library.calls!++;
    measure();
  }

  function start(): void {
    library.isStarted = true;
    // Authors' rules may depend on these.
    for (const name of TIMINGS)
      setMarker(native(document).body, `data-aos-${name}`, `${settings[name]}`);
    refresh();
  }

  function init(options?: Partial<Settings>): void {
    const { startEvent, disable } = Object.assign(settings, options);
    const test = DEVICES[disable as keyof typeof DEVICES] ?? disable;
    isDisabled = (typeof test === 'function' ? test() : test) === true;
    if (isDisabled) refresh();
    else whenReady(startEvent, start);
  }

  return { init, refresh, refreshHard: refresh };
}
