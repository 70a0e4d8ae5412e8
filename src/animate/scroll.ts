import { checkKeyword, checkObject, refuse } from '../checks/check.js';
import { batch } from '../dom/batch.js';
import { features, provide } from '../dom/feature-registry.js';
import type { Axis } from '../dom/layout/axes.js';
import { native } from '../dom/native.js';
import { DEFAULT_OFFSET, measureProgress, OFFSET_FORM, parseOffset } from '../dom/scroll/offset.js';
import { scrollGeometry } from '../dom/scroll/scroll-geometry.feature.js';
import type { ScrollSource, Span } from '../dom/scroll/source.js';
import { measureIfStale, trackScroll } from '../dom/scroll/tracker.js';
import { isElement } from '../dom/tree/nodes.js';
import { attempt, cancelFrame, frame, type FrameData } from '../frame/loop.js';
import type { Controls } from '../values/playback.js';
import { isSame, type Stop } from '../values/signal.js';
import { toElements } from './subjects.js';

export interface ScrollInfo {
  /** In px, in reading direction. */
  position: number;
  /** The scrollable distance. */
  length: number;
  /** In px/s. It is reported as 0 once scrolling has stopped. */
  velocity: number;
}

export interface ScrollOptions {
  /** By default the target's nearest ancestor that scrolls, else the page. */
  scroller?: Element | string;
  /** The element whose way through the viewport is measured; by default the whole scroller's. */
  target?: Element | string;
  /** @default 'y' */
  axis?: Axis;
  /** @default 'start end, end start' */
  offset?: string | readonly string[];
}

type Listener = (progress: number, info: ScrollInfo) => void;

/** With no scroll for this many ms, it has stopped. */
const STILL_AFTER = 100;

function elementOf(name: string, given?: Element | string): Element | undefined {
  if (given === undefined || isElement(given)) return given;
  return (
    (typeof given === 'string' && toElements(given)[0]) ||
    refuse(name, given, 'an element, or a selector that matches one')
  );
}

function scrub(controls: Controls): Listener {
  if (!controls?.pause || controls.duration === Infinity)
    refuse('fn', controls, 'a function, or the controls of an animation that ends');
  controls.pause();
  return (progress) => (controls.time = progress * controls.duration);
}

/** Reports scroll progress from 0 to 1, or scrubs an animation with it. */
export function scroll(listener: Listener | Controls, options: ScrollOptions = {}): Stop {
  const { axis = 'y', offset = DEFAULT_OFFSET } = checkObject('options', options);
  const edges = parseOffset(offset) ?? refuse('offset', offset, OFFSET_FORM);
  const target = elementOf('target', options.target);
  const scroller = elementOf('scroller', options.scroller);
  checkKeyword('axis', axis, ['x', 'y']);
  const report = typeof listener === 'function' ? listener : scrub(listener);
  let last: [progress: number, position: number, length: number] | undefined;
  let idle = 0;

  function tell(velocity: number): void {
    const [progress, position, length] = last!;
    attempt(() => report(progress, { position, length, velocity }), undefined);
  }

  function waitForStillness({ delta }: FrameData): void {
    if ((idle += delta) < STILL_AFTER) return;
    idle = 0;
    cancelFrame(waitForStillness);
    tell(0);
  }

  function measure(source: ScrollSource): Span {
    const { progress } = measureProgress(source, target, edges);
    const update = (): void => {
      const now: typeof last = [progress(), source.position, source.length];
      if (isSame(now, last)) return;
      const distance = source.position - (last ?? now)[1];
      const velocity = (1000 * distance) / (idle || 1000 / 60);
      last = now;
      idle = 0;
      if (distance && report === listener) frame.postRender(waitForStillness, true);
      tell(velocity);
    };
    return { from: 0, to: Infinity, update };
  }

  if (!features.scrollGeometry) provide({ scrollGeometry });
  const stop = trackScroll({
    element: target ?? scroller ?? native(document).documentElement,
    axis,
    scroller,
    measure,
  });
  batch.write(measureIfStale);
  return () => {
    stop();
    cancelFrame(waitForStillness);
  };
}
