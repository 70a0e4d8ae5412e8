import { measureProgress, parseOffset } from '../../dom/scroll/offset.js';
import type { ScrollSource, Span } from '../../dom/scroll/source.js';
import { trackScroll } from '../../dom/scroll/tracker.js';
import { clamp, progressOf } from '../../physics/math.js';
import type { Effect } from '../../runtime/effect.js';
import { seek } from '../reveal-on-view/by-sequence.js';
import { defaultsFor } from '../reveal-on-view/defaults.js';
import { Reveal } from '../reveal-on-view/reveal.js';
import { TextItems, type TextHost } from './items.js';
import { options } from './options.js';

class TextReveal extends Reveal {
  readonly #items: TextItems;

  constructor(host: TextHost, items = new TextItems(host)) {
    super(items);
    this.#items = items;
  }

  override apply(): void {
    const { options, isOff, isReduced } = this.#items.host;
    if (!options.scrub || isOff || isReduced) this.#items.scrubbed = undefined;
    super.apply();
  }

  protected override useDriver(): boolean {
    const { host, scrubbed } = this.#items;
    const { element, options } = host;
    if (!options.scrub) return super.useDriver();
    host.use('scrub', options.offset, () =>
      trackScroll({ element, axis: 'y', measure: (source) => this.#measure(source) }),
    );
    if (scrubbed !== undefined) this.#scrub(scrubbed);
    return true;
  }

  #measure(source: ScrollSource): Span {
    const { element, options } = this.#items.host;
    const way = measureProgress(source, element, parseOffset(options.offset)!);
    // It is complete at the latest when its scroller ends.
    const to = Math.min(way.to, source.length);
    const from = Math.min(way.from, to);
    // A browser may stop a fraction of a px short of the end.
    const share = (): number =>
      source.position > to - 1 ? 1 : clamp(progressOf(source.position, from, to));
    return { from: from - 1, to, update: () => this.#scrub(share()) };
  }

  #scrub(share: number): void {
    const items = this.#items;
    items.scrubbed = share;
    seek(items, share * items.duration, false);
  }
}

export const revealTextEffect: Effect<typeof options, 'progress'> = {
  tag: 'reveal-text',
  options,
  channels: ['progress'],
  bare: 'by',
  hidesContent: true,
  create: (host) => new TextReveal(host),
  defaultsAt: /* @__PURE__ */ defaultsFor('reveal-text', options),
};
