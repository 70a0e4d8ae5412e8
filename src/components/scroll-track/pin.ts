import { resolveLength } from '../../dom/layout/lengths.js';
import type { ScrollSource } from '../../dom/scroll/source.js';
import { addTransform } from '../../dom/styles/added-transforms.js';
import { setStyle } from '../../dom/styles/inline-styles.js';
import { ledgerOf, Claims } from '../../dom/styles/ledger.js';
import { clamp, round } from '../../physics/math.js';
import type { Row } from './row.js';

/** The stretch of its scroller over which a track is pinned. */
export interface Way {
  source: ScrollSource;
  from: number;
  to: number;
  /** Where the row sticks, in the track's px. */
  top: number;
  /** The part of the scroller that it brings things into, in the track's px from where the row sticks. */
  port: [above: number, below: number];
}

/** In the middle of the scroller, or as near it as lets the track run its whole way. */
export function measureWay(track: Element, row: Row, length: number, source: ScrollSource): Way {
  const unit = source.layout.unitOf(track);
  const start = source.layout.boxOf(track).start + row.above * unit;
  const distance = row.overflow * length * unit;
  const middle = Math.max((source.viewport - row.height * unit) / 2, 0);
  const from = clamp(start - middle, 0, Math.max(source.length - distance, 0));
  const padding = source.isPage ? 0 : parseFloat(getComputedStyle(source.scroller).paddingTop);
  const { scrollPaddingTop, scrollPaddingBottom } = getComputedStyle(source.scroller);
  const [above, below] = [scrollPaddingTop, scrollPaddingBottom].map((each) =>
    resolveLength(each, source.viewport),
  );
  const port: Way['port'] = [
    (start - from - above) / unit,
    (source.viewport - below - start + from) / unit,
  ];
  return { source, from, to: from + distance, top: (start - from - padding) / unit, port };
}

/** The styles that pin a track's children, and move them. */
export class Pin {
  /** Children of unequal height would let go at different moments, so the shorter get a margin. */
  readonly addedMargins = new Map<Element, number>();
  readonly #styles = new Claims();
  readonly #track: Element;
  readonly #onRestyle: () => void;
  /** The px of scrolling for each px that the row moves. */
  #length = 1;

  /** `onRestyle` hears when the author changes an attribute of a pinned child. */
  constructor(track: Element, onRestyle: () => void) {
    this.#onRestyle = onRestyle;
    this.#track = track;
  }

  setHeight(height: string): void {
    setStyle(this.#styles, this.#track, 'height', height);
  }

  /** Makes room for the scrolling that the row needs. */
  grow({ slides, height, overflow, frame }: Row, length: number): void {
    const present = new Set<Element>(slides.map(({ element }) => element));
    if ([...this.addedMargins.keys()].some((child) => !present.has(child))) this.release();
    this.#length = length;
    this.setHeight(`${height + overflow * length + frame}px`);
    for (const { element, marginBottom, height: own } of slides) {
      this.addedMargins.set(element, height - own);
      setStyle(this.#styles, element, 'position', 'sticky');
      ledgerOf(element)!.listeners.add(this.#onRestyle);
      setStyle(
        this.#styles,
        element,
        'margin-bottom',
        own < height ? `${marginBottom + height - own}px` : undefined,
      );
    }
  }

  stickAt({ slides }: Row, top: number): void {
    for (const { element, marginTop } of slides)
      setStyle(this.#styles, element, 'top', `${round(top + marginTop, 2)}px`);
  }

  shift({ slides, places, direction }: Row, { port }: Way, moved: number): void {
    slides.forEach(({ element, marginTop, marginBottom, height }, index) => {
      if (!this.addedMargins.has(element)) return;
      addTransform(this, element, 'translate', [round(-moved * direction, 2), 0]);
      // This makes `scrollIntoView` aim for the stretch of the page at which the child is in view.
      const ahead = (places[index] - moved) * this.#length;
      const margins = [port[0] + marginTop - ahead, port[1] - height + marginBottom + ahead];
      setStyle(this.#styles, element, 'scroll-margin-top', `${round(margins[0], 1)}px`);
      setStyle(this.#styles, element, 'scroll-margin-bottom', `${round(margins[1], 1)}px`);
    });
  }

  release(): void {
    for (const child of this.addedMargins.keys()) {
      ledgerOf(child)?.listeners.delete(this.#onRestyle);
      addTransform(this, child, 'translate');
    }
    this.addedMargins.clear();
    this.#styles.releaseAll();
  }
}
