// A text that scrolling plays, forward and back.
import { measureProgress, parseOffset } from '../../dom/scroll/offset.js';
import { sidewaysRows } from '../../dom/scroll/rails.js';
import { ScrollSource, type Span } from '../../dom/scroll/source.js';
import { trackScroll } from '../../dom/scroll/tracker.js';
import { clamp, progressOf } from '../../physics/math.js';
import { seek } from '../reveal-on-view/by-sequence.js';
import type { TextPieces } from './pieces.js';

function show(text: TextPieces, share: number): void {
  text.scrubbed = share;
  seek(text.reveal, share * text.duration, false);
}

function measure(text: TextPieces, source: ScrollSource): Span {
  const { element, options } = text.host;
  const way = measureProgress(source, element, parseOffset(options.offset)!);
  // It is complete at the latest when its scroller ends.
  const to = Math.min(way.to, source.length);
  const from = Math.min(way.from, to);
  // A browser may stop a fraction of a px short of the end.
  const share = (): number =>
    source.position > to - 1 ? 1 : clamp(progressOf(source.position, from, to));
  return { from: from - 1, to, update: () => show(text, share()) };
}

function useScrolling(text: TextPieces): void {
  const { host, scrubbed } = text;
  const { element, options } = host;
  const axis = sidewaysRows.above(element) ? 'x' : 'y';
  host.use('scrub', [options.offset, axis], () =>
    trackScroll({ element, axis, measure: (source) => measure(text, source) }),
  );
  text.reveal.driver = 'holding';
  if (scrubbed !== undefined) show(text, scrubbed);
}

export const scrub = { useScrolling };

declare module '../../dom/feature-registry.js' {
  interface Features {
    scrub: typeof scrub;
  }
}
