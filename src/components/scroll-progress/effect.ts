import { features } from '../../dom/feature-registry.js';
import { measureProgress, parseOffset } from '../../dom/scroll/offset.js';
import type { ScrollSource, Span } from '../../dom/scroll/source.js';
import { measureIfStale, remeasure, trackScroll } from '../../dom/scroll/tracker.js';
import { round } from '../../physics/math.js';
import { defineEffect, type Behaviour, type Effect } from '../../runtime/effect.js';
import type { Host } from '../../runtime/host.js';
import { useProperty, writeOutput } from '../../runtime/output.js';
import { FEATURES } from '../../runtime/scroll-features.js';
import { options } from './options.js';

type Name = 'progress' | 'position' | 'direction';

function create(host: Host<typeof options, Name>): Behaviour {
  const { element, options, channels } = host;
  let source: ScrollSource | undefined;
  let shown = 0;

  function show(progress: number): void {
    shown = progress;
    writeOutput(host, options.name, round(progress, 5));
    channels.progress.set(progress);
    channels.position.set(source?.position ?? 0);
    channels.direction.set(source?.heading ?? -1);
    markDirection(options.direction && !host.isOff ? (source?.heading ?? -1) : 0);
  }

  function markDirection(heading: number): void {
    const [on, off] = heading > 0 ? ['forward', 'back'] : ['back', 'forward'];
    host.styles.mark(element, `data-direction=${off}`, heading ? false : undefined);
    host.styles.mark(element, `data-direction=${on}`, heading ? true : undefined);
  }

  function measure(measured: ScrollSource): Span {
    source = measured;
    const subject = options.page ? undefined : element;
    const { from, to, progress } = measureProgress(source, subject, parseOffset(options.offset)!);
    const update = (): void => show(progress());
    const hearsAll =
      options.direction || channels.position.isWatched || channels.direction.isWatched;
    return hearsAll ? { from: 0, to: Infinity, update } : { from, to, update };
  }

  /** A follower that starts now must not take the unmeasured 0 for its first value. */
  function current(read: () => number): () => number {
    return () => {
      measureIfStale();
      return read();
    };
  }

  function apply(): void {
    const { axis, name, offset, page, direction } = options;
    useProperty(host, 'name', name);
    if (host.isOff) source = undefined;
    else {
      const scroller = features.selectors?.selectAround(host, 'scroller');
      host.use('scroll', [axis, scroller, offset, page, direction], () =>
        trackScroll({ element, axis, scroller, measure }),
      );
    }
    show(host.isOff ? 0 : shown);
  }

  channels.progress.read = current(() => shown);
  channels.position.read = current(() => source?.position ?? 0);
  channels.direction.read = current(() => source?.heading ?? -1);
  channels.position.onDemand = channels.direction.onDemand = remeasure;
  return { apply };
}

export const scrollProgressEffect: Effect<typeof options, Name> = /* @__PURE__ */ defineEffect({
  tag: 'scroll-progress',
  options,
  features: FEATURES,
  channels: ['progress', 'position', 'direction'],
  bare: 'offset',
  create,
});
