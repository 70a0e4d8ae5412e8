// What the loader and the copies of Springwire on one page know of each other.

/** On a document that a copy with every tag serves. */
export const SERVED = /* @__PURE__ */ Symbol.for('springwire');

/** On a document that has the loader: its `LoaderHook`. */
export const LOADER = /* @__PURE__ */ Symbol.for('springwire.loader');

/** Tells whether files are on their way. If so, it calls back when they have come or are overdue. */
export type LoaderHook = (onArrival: () => void) => boolean;

/** The attribute by which the loader holds an element back. */
export const HELD = 'data-sw-held';

/** Turns the `data-*` form off, inside an element. */
export const SWITCH = 'data-springwire';
export const OFF = `[${SWITCH}=off i]`;

/** The attribute of the `viewmotion` package, and the tag that it stands for. */
export const MOTION = 'data-motion';
export const MOTION_TAG = 'reveal-on-view';

/** A list's stand-in and a marquee's copy are only pictures, in which no effect runs. */
export const PICTURE = '[data-leaving],[data-marquee-copy]';

/** Marks what stands in for a text node. Its first child holds the text, which a copy of the page would else lack. */
export const TEXT_STAND_IN = 'data-sw-stand-in';

/** The newest feature that we need. A server lacks it, and an older browser gets still content. */
export const canRun = (): boolean =>
  typeof document !== 'undefined' &&
  !!globalThis.CSS?.supports?.('transition-behavior', 'allow-discrete');
