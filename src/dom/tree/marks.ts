// What the loader and the copies of Springwire on one page know of each other.

/** On a document that a copy with every tag serves. */
export const SERVED = /* @__PURE__ */ Symbol.for('springwire');

/** On a document that has the loader: its `LoaderHook`. */
export const LOADER = /* @__PURE__ */ Symbol.for('springwire.loader');

/** An older loader has only the call. @shared */
export interface LoaderHook {
  /** Tells whether files are on their way. If so, it calls back when they have come or are overdue. */
  (onArrival: () => void): boolean;
  /** Fetches a feature. */
  need?(feature: string): void;
  /** The elements that it holds back until then. */
  held?: Set<Element>;
  /** Fetches the effects of a rule. */
  fetchFor?(rule: Element): unknown;
  /** What it has asked for. `springwire` is the whole script, which it turns to when a file fails. */
  requests?: Record<string, unknown>;
}

/** Marks content that waits for its entrance. It hides, unless it has a value. */
export const WAITING = 'data-sw-waiting';
/** Only on screen, so that everything prints. */
export const HIDE_WAITING = `@media screen{[${WAITING}=""]:not(:focus-within){opacity:0!important}}`;

/** Up to this many effects, it does not pay to leave out those that are far from the screen. */
export const CROWD = 50;

/** Turns the `data-*` form off, inside an element. */
export const SWITCH = 'data-springwire';
export const OFF = `[${SWITCH}=off i]`;

/** The attribute of the `viewmotion` package, and the tag that it stands for. */
export const MOTION = 'data-motion';
export const MOTION_TAG = 'reveal-on-view';
/** That package's style sheet hides an element until it has this class. */
export const MOTION_IN = 'motion-in';
export const STAGGER = 'data-stagger';

/** A list's stand-in and a marquee's copy are only pictures, and a rule is a model. No effect runs in them. */
export const PICTURE = '[data-leaving],[data-marquee-copy],meta';

/** Gives its effects to the elements that its `content` matches. It counts only in the head. */
export const RULE = 'meta[name=springwire]';

/** Marks what stands in for a text node. Its first child holds the text, which a copy of the page would else lack. */
export const TEXT_STAND_IN = 'data-sw-stand-in';

/** The newest feature that we need. A server lacks it, and an older browser gets still content. */
export const canRun = (): boolean =>
  !!globalThis.CSS?.supports?.('transition-behavior', 'allow-discrete');

export const REVEAL_DEFAULTS = 'data-reveal-defaults';
export const REDUCED_MOTION_ATTRIBUTE = 'data-reduced-motion';
export const REDUCED_QUERY = '(prefers-reduced-motion: reduce)';

/** Finds an element whose time a clock or a sequence may have a say in. */
export const TIMEKEEPER = 'motion-clock,motion-sequence,[data-motion-clock],[data-motion-sequence]';

/** Finds a reveal that may keep what is inside it unseen for a while, once it is in view. */
export const DELAYED = '[delay],[class*=sw-delay],[data-reveal-on-view*=delay]';
