import { features } from '../../dom/feature-registry.js';
import type { ScrollSource, Span } from '../../dom/scroll/source.js';
import { hasScrollTimelines } from '../../dom/scroll/timeline-shift.js';
import { measureIfStale, remeasure, trackScroll } from '../../dom/scroll/tracker.js';
import { addTransform, dropClonedTransform } from '../../dom/styles/added-transforms.js';
import { unanchored } from '../../dom/styles/sheets.js';
import { clamp, round } from '../../physics/math.js';
import { defineEffect, type Behaviour, type Effect } from '../../runtime/effect.js';
import type { Host } from '../../runtime/host.js';
import { warnIfImmovable } from '../../runtime/immovable.js';
import { useProperty, writeOutput } from '../../runtime/output.js';
import { useStyles } from '../../runtime/use-styles.js';
import { scenes, type Scene } from '../parallax-scene/scene.js';
import { FEATURES } from './features.js';
import { areMany, InStep, running } from './in-step.js';
import type { Lag } from './lag.feature.js';
import { options } from './options.js';
import { ScrollRange } from './range.js';

type Name = 'progress' | 'offset';
type LayerHost = Host<typeof options, Name>;

const OFFSET = '--parallax-offset';
const UNANCHORED = /* @__PURE__ */ unanchored(':host');
/** Cut off at a tag's slot, a change of the offset restyles none of its content. */
const LAYOUT = `slot{${OFFSET}:0px}${UNANCHORED}`;

/** A class and not a closure, because a page may have thousands. */
class Layer implements Behaviour {
  readonly #host: LayerHost;
  #scene?: Scene;
  #source?: ScrollSource;
  #range?: ScrollRange;
  #lag?: Lag;
  #inStep?: InStep;
  #moved: Element[] = [];
  #covers = false;
  #shown?: number;
  /** The scroller's px in one of the layer's own. */
  #unit = 1;

  constructor(host: LayerHost) {
    this.#host = host;
    dropClonedTransform(host.element, 'translate');
    host.channels.progress.read = () => {
      measureIfStale();
      return this.#range?.progressAt(this.#source!.position) ?? 0;
    };
    host.channels.offset.read = () => {
      measureIfStale();
      if (this.#lag || !this.#range) return this.#shown ?? 0;
      return this.#range.offsetAt(this.#source!.position) / this.#unit;
    };
  }

  apply(): void {
    const host = this.#host;
    const { element, options } = host;
    const isStill = host.isOff || host.isReduced;
    const offset = (this.#shown ?? 0) * this.#unit;
    this.#inStep?.set([]);
    this.#scene = scenes.above(element);
    this.#scene?.place(host);
    this.#useMoved(isStill);
    this.#useLag(isStill);
    useProperty(host, 'name', options.name);
    this.#useInheritance();
    if (isStill) this.#source = this.#range = undefined;
    this.#shown = undefined;
    this.#move(isStill ? 0 : offset);
    if (!this.#range) this.#report(0);
    if (isStill) return;

    const axis = this.#scene && !host.isGiven('axis') ? this.#scene.axis : options.axis;
    const scroller = features.selectors?.selectAround(host, 'scroller') ?? this.#scene?.element;
    host.use('scroll', [axis, scroller], () =>
      trackScroll({
        element,
        axis,
        scroller,
        joinsCrowd: areMany(),
        release: () => this.#release(),
        // Scroll anchoring moves the timeline at once, and the old offset is still the right one.
        onShift: () => this.#inStep?.withdraw(),
        measure: (source) => this.#measure(source),
      }),
    );
    host.use('running', 0, () => {
      running.add(this);
      return () => running.delete(this);
    });
    if (this.#source) remeasure();
  }

  destroy(): void {
    this.#inStep?.set([]);
    this.#moved = [];
    this.#lag?.stop();
  }

  #useInheritance(): void {
    const host = this.#host;
    const isInherited = host.options.still || host.options.target;
    if (host.adapter.shadow && isInherited) useStyles(host, 'layer', `slot{${OFFSET}:inherit}`);
    if (!host.adapter.shadow) useStyles(host, 'moved', UNANCHORED);
    if (!host.adapter.shadow && !isInherited) useStyles(host, 'layer', `:host>*{${OFFSET}:0px}`);
  }

  #useMoved(isStill: boolean): void {
    const host = this.#host;
    const { element, options } = host;
    const content = options.cover ? features.cover!.useContent(host) : undefined;
    const boxes = isStill || options.still ? [] : (content ?? [element]);
    this.#covers = !!content;
    this.#moved = boxes;
    host.use('moved', boxes, () => () => {
      for (const box of boxes)
        for (const property of ['translate', 'scale'] as const) addTransform(host, box, property);
    });
  }

  #useLag(isStill: boolean): void {
    const lag = features.lag?.use(this.#host, isStill, this.#lag, (offset) => this.#move(offset));
    if (lag && !this.#lag) this.#range = undefined;
    this.#lag = lag;
  }

  #move(exact: number): void {
    const host = this.#host;
    const source = this.#source;
    const offset = round((this.#range?.limit(exact) ?? exact) / this.#unit, 2);
    if (offset === this.#shown) return;
    this.#shown = offset;
    const shift = offset * (source?.layout.direction ?? 1);
    for (const box of this.#moved)
      addTransform(host, box, 'translate', source?.axis === 'x' ? [shift, 0] : [0, shift]);
    writeOutput(host, OFFSET, `${offset}px`);
    host.channels.offset.set(offset);
  }

  #report(progress: number): void {
    const { options, channels } = this.#host;
    if (options.name) writeOutput(this.#host, options.name, round(progress));
    channels.progress.set(progress);
  }

  #release(): void {
    // Only an offset toward the end can lengthen a scroller.
    if (this.#covers || !(this.#shown! > 0)) return;
    this.#shown = undefined;
    this.#inStep?.withdraw();
    for (const box of this.#moved) addTransform(this.#host, box, 'translate', [0, 0]);
  }

  #keepInStep(source: ScrollSource, range: ScrollRange): void {
    const isPlain = source.isPlainPage && this.#unit === 1 && !this.#lag;
    const ramp =
      isPlain && hasScrollTimelines() && !areMany() ? range.rampWithin(source.length) : undefined;
    if (ramp) this.#inStep ??= new InStep();
    this.#inStep?.set(this.#moved, ramp);
  }

  #measure(source: ScrollSource): Span {
    const { element, options } = this.#host;
    const { speed, max, still, page, sticky } = options;
    const scene = this.#scene;
    if (this.#moved[0] === element) warnIfImmovable(this.#host);
    let isFirst = !this.#range;
    let isFresh = true;
    const layer = {
      speed: scene && sticky ? 0 : speed,
      max,
      still,
      cover: this.#covers,
      page: scene && page,
    };
    const box = source.layout.boxOf(element);
    const fitted = features.cover?.fitPicture(this.#host, box, source);
    const range = new ScrollRange(source, { ...box, ...layer, ...fitted });
    this.#source = source;
    this.#range = range;
    this.#unit = source.layout.unitOf(element);

    const update = (): void => {
      const lag = this.#lag;
      if (isFresh && this.#covers) features.cover!.enlarge(this.#host, this.#moved, box, range);
      // Out of sight it holds the offset it left with, however the scroller got there.
      const offset = range.offsetAt(clamp(source.position, range.from, range.to));
      lag?.[isFirst ? 'jump' : 'send']('offset', offset);
      this.#move(lag ? lag.each.offset.value : offset);
      this.#report(range.progressAt(source.position));
      if (source.isAheadOfFrame) this.#inStep?.withdraw();
      else if (isFresh || this.#inStep?.isWithdrawn) this.#keepInStep(source, range);
      isFirst = isFresh = false;
    };
    return { from: range.from, to: range.to, update };
  }
}

export const parallaxLayerEffect: Effect<typeof options, Name> = /* @__PURE__ */ defineEffect({
  tag: 'parallax-layer',
  options,
  features: FEATURES,
  layout: LAYOUT,
  channels: ['progress', 'offset'],
  bare: 'speed',
  create: (host) => new Layer(host),
  // The others are placed by a scene, write a variable, or can be seen far from their own place.
  canWait: (element, { axis, max, name, scroller, still, speed }) =>
    areMany() &&
    axis === 'y' &&
    Math.abs(speed) < 1 &&
    !(max || name || scroller || still) &&
    !scenes.above(element),
});
