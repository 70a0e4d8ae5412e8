// The global `AOS`.
import { native } from '../../dom/native.js';
import { createAosItem } from './aos-item.js';
import { attributeOf, DEFAULTS, settings, type Settings } from './aos-settings.js';
import { aosStyles, TIMINGS } from './aos-styles.js';
import { assignOptions } from './defaults.js';
import { DEVICES } from './devices.js';
import { setMarker } from './marking.js';
import { hasPage, whenReady } from './ready.js';
import { findAll, watchOnDemand, type Library } from './watch.js';

export interface Aos {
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

/** Without these, neither aos.css nor the author's own rules hide anything. */
function release(element: Element): void {
  for (const name of ['', '-easing', '-duration', '-delay']) setMarker(element, `data-aos${name}`);
}

export function createAos(): Aos {
  let isDisabled = false;
  const library: Library = {
    find() {
      const elements = findAll('[data-aos]');
      if (!isDisabled) return elements;
      elements.forEach(release);
      return [];
    },
    create: (element) => createAosItem(element, library),
    release,
    calls: 0,
    anchorOf,
    styles: aosStyles,
  };
  const measure = watchOnDemand(library);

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
    if (!hasPage()) return;
    const { startEvent, disable } = assignOptions(settings, DEFAULTS, options);
    const test = DEVICES[disable as keyof typeof DEVICES] ?? disable;
    isDisabled = (typeof test === 'function' ? test() : test) === true;
    if (!isDisabled) whenReady(startEvent, start);
    // Until the start, content waits.
    if (isDisabled || !library.isStarted) measure();
  }

  return { init, refresh, refreshHard: refresh };
}
