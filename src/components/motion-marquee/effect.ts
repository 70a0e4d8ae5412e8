import { batch } from '../../dom/batch.js';
import { watchSize } from '../../dom/layout/resizes.js';
import { stepQuietly, type Steps, runInLockstep } from '../../dom/lockstep.js';
import { native, pageOf } from '../../dom/native.js';
import { watchKeyboardFocus } from '../../dom/pointer/keyboard-focus.js';
import { watchRestyles } from '../../dom/styles/restyles.js';
import { listen, stopAll, type Stop } from '../../dom/subscriptions.js';
import { throttleFights } from '../../dom/tree/mutations.js';
import { childrenOf, findUp, isElement, isText } from '../../dom/tree/nodes.js';
import { EVERY_CHANGE } from '../../dom/tree/own-mutations.js';
import { TextSwap } from '../../dom/tree/text-swap.js';
import { frame } from '../../frame/loop.js';
import { numberSpace } from '../../mixing/coordinates.js';
import { easeOut } from '../../physics/cubic-bezier.js';
import { clamp } from '../../physics/math.js';
import { tweensOf } from '../../physics/tween.js';
import { clockOf } from '../../runtime/clock-of.js';
import { defineEffect, type Behaviour, type Effect } from '../../runtime/effect.js';
import { FEATURES } from '../../runtime/features.js';
import type { Host } from '../../runtime/host.js';
import { announceCommands } from '../../runtime/hosts.js';
import { useTabStop, wrappedInPrint } from '../../runtime/plain-row.js';
import { useStyles } from '../../runtime/use-styles.js';
import { Mover } from '../../values/mover.js';
import { useContent } from '../../wiring/content-turn.js';
import { Belt } from './belt.js';
import { Copies, COPY, isCopy, itemsOf, WITH_SHADOW_TEXT } from './copies.js';
import { LiveCopies } from './live-copies.js';
import { options } from './options.js';
import { fillRow, spanOf, type Row } from './row.js';

/** A tag moves its slot, and so leaves its children, and bare text, as they are. */
const LAYOUT =
  ':host{display:flex;overflow-x:clip;white-space:nowrap}::slotted(*){flex:none}' +
  ':host(:where([axis=y])){flex-direction:column;white-space:revert}' +
  'slot{display:flex;flex:1;min-width:0;min-height:0;flex-direction:inherit;gap:inherit;align-items:inherit}' +
  '@media print{slot{flex-wrap:wrap;translate:none!important}}';

const printStyles = (items: string, copies: string): string =>
  `${wrappedInPrint(items)}@media print{${copies}{display:none!important}}`;

const HOVER_PACES = { pause: 0, slow: 0.25, none: 1 };
const CHANGE_OF_PACE = /* @__PURE__ */ tweensOf({ duration: 400, ease: easeOut });

const due = new Set<Marquee>();

class Marquee implements Behaviour {
  readonly commands = {
    isPaused: () => this.#holds.paused,
    play: () => this.#hold('paused', false),
    pause: () => this.#hold('paused', true),
  };
  readonly #host: Host<typeof options, never>;
  readonly #copies: Copies;
  readonly #live: LiveCopies;
  readonly #belt = new Belt();
  readonly #holds = { paused: false, focused: false };
  /** The share of its speed that the mouse leaves it. */
  readonly #pace = new Mover(1, numberSpace, { onMove: () => this.#setSpeed(), onArrive() {} });
  #row?: Row;
  /** While it runs. */
  #observer?: MutationObserver;
  #swap?: TextSwap;
  #unwatchItems?: Stop;
  /** What the copies were made for. */
  #sizes = '';

  constructor(host: Host<typeof options, never>) {
    this.#host = host;
    this.#copies = new Copies(host.element);
    this.#live = new LiveCopies(host.element, this.#copies);
    this.#copies.clear();
  }

  apply(): void {
    const host = this.#host;
    const { options } = host;
    const { axis, paused, hover } = options;
    const isStill = host.isOff || host.isReduced || !useContent(host, 'stands still');
    const flow =
      axis === 'x'
        ? 'flex-direction:row;white-space:nowrap;min-width:0'
        : 'flex-direction:column;white-space:revert;min-height:0';
    const overflow = isStill ? 'auto' : 'clip';
    if (!host.adapter.shadow)
      useStyles(host, 'marquee', ':host(:not([hidden])){display:flex}:host>*{flex:none}');
    useStyles(host, `marquee-${axis}-${overflow}`, `:host{${flow};overflow-${axis}:${overflow}}`);
    useStyles(
      host,
      'marquee-print',
      host.adapter.shadow
        ? printStyles('::slotted(*)', `::slotted([${COPY}])`)
        : printStyles(':host>*', `:host>[${COPY}]`),
    );
    host.use('paused', paused, () => this.#hold('paused', paused));
    if (isStill) return useTabStop(host);
    host.use('row', axis, () => this.#run());
    host.use('hover', hover, () => this.#watchHover());
    this.#belt.playhead.moveTo(clockOf(host));
    this.#setSpeed();
  }

  #run(): Stop {
    const { element } = this.#host;
    const isDeep = ({ target }: MutationRecord): boolean =>
      target !== element && !(isText(target) && target.parentNode === element);
    // This also keeps other effects from taking the copies for text of their own.
    this.#swap = new TextSwap(element, this.#build, isDeep);
    this.#swap.onLend = () => this.#clear();
    const onChanges = throttleFights((records) => this.#takeIn(records));
    this.#observer = new MutationObserver(onChanges);
    this.#observer.observe(element, EVERY_CHANGE);
    this.#build();
    return stopAll(
      watchSize(element, this.#buildIfResized),
      watchRestyles(element, this.#buildIfResized, true),
      listen(pageOf(element).fonts, 'loadingdone', this.#buildIfResized),
      watchKeyboardFocus(element, (focused) => this.#onFocus(focused)),
      this.#copies.forwardClicks(),
      this.#live.watch(),
      () => {
        this.#observer!.disconnect();
        this.#observer = this.#row = undefined;
        this.#unwatchItems?.();
        this.#belt.stop();
        this.#clear();
        this.#swap!.stop();
        this.#swap = undefined;
        this.#hold('focused', false);
      },
    );
  }

  #takeIn(records: MutationRecord[]): void {
    const { element } = this.#host;
    for (const record of records) {
      const { target, type, addedNodes, removedNodes } = record;
      const box = isElement(target) ? target : (native(target).parentElement ?? undefined);
      if (findUp(box, isCopy)) continue;
      const nodes = [...addedNodes, ...removedNodes];
      // A marquee inside this one keeps its own copies.
      if (type === 'childList' && (target === element || !nodes.every(isCopy))) this.#build();
      else if (type !== 'childList') this.#copies.mirror(record);
      if (type === 'characterData' && box === element) this.#build();
    }
  }

  #measure(): string {
    const { element } = this.#host;
    const boxes = [element, ...itemsOf(element).filter(isElement)];
    return `${boxes.map((box) => [native(box).offsetWidth, native(box).offsetHeight])} ${getComputedStyle(element).gap}`;
  }

  /** In the next frame, as building changes the sizes that are being observed. */
  readonly #buildIfResized = (): void => {
    frame.read(this.#compareSizes);
  };

  readonly #compareSizes = (): void => {
    if (!this.#observer || this.#measure() === this.#sizes) return;
    due.add(this);
    frame.update(Marquee.#buildAll);
  };

  /** Makes the copies anew, together with those of all other marquees that are due. */
  readonly #build = (): void => {
    due.add(this);
    batch.write(Marquee.#buildAll);
  };

  static #buildAll(): void {
    const marquees = [...due].filter((each) => each.#observer);
    due.clear();
    runInLockstep(marquees.map((each) => stepQuietly(each.#swap!, each.#fill())));
    for (const each of marquees) each.#observer?.takeRecords();
    for (const each of marquees) each.#setSpeed();
  }

  #clear(): void {
    this.#belt.playhead.handTo();
    this.#live.clear();
    this.#copies.clear();
  }

  *#fill(): Steps {
    const { element, options, adapter } = this.#host;
    this.#clear();
    this.#swap!.restore();
    for (const image of native(element).querySelectorAll('img[loading=lazy]'))
      native(image).setAttribute('loading', 'eager');
    for (const tag of native(element).querySelectorAll(WITH_SHADOW_TEXT)) {
      const { shadowRoot, localName } = native(tag);
      if (shadowRoot) this.#observer!.observe(shadowRoot, EVERY_CHANGE);
      else if (localName.includes('-') && !customElements.get(localName))
        void customElements.whenDefined(localName).then(this.#build);
    }
    const items = itemsOf(element);
    yield;
    const row = (this.#row = yield* fillRow(element, items, this.#copies, options.axis));
    const slot = adapter.shadow?.querySelector('slot');
    // Only an element can be moved, so without a slot bare text needs one to stand in for it.
    if (row && !slot) for (const text of items.filter(isText)) this.#swap!.swap(text);
    yield;
    this.#sizes = this.#measure();
    if (row) yield* this.#belt.carry(slot ? [slot] : childrenOf(element), row, options.axis);
    this.#live.start();
    this.#unwatchItems?.();
    this.#unwatchItems = stopAll(
      ...items.filter(isElement).map((item) => watchSize(item, this.#buildIfResized)),
    );
  }

  #watchHover(): Stop {
    const { element, options } = this.#host;
    const onPointer = ({ type, pointerType }: PointerEvent): void => {
      const pace = type === 'pointerenter' ? HOVER_PACES[options.hover] : 1;
      if (pointerType !== 'touch' && pace !== this.#pace.end) this.#pace.go(pace, CHANGE_OF_PACE);
    };
    return stopAll(listen(element, 'pointerenter pointerleave', onPointer), () =>
      this.#pace.jump(1),
    );
  }

  #onFocus(target?: Element): void {
    const { element, options } = this.#host;
    this.#hold('focused', !!target);
    const item = target && childrenOf(element).find((child) => native(child).contains(target));
    if (!item || !this.#row) return;
    const { size, direction, period } = this.#row;
    const whole = spanOf(element, item, options.axis)!;
    const [start, length] = whole[1] > size ? spanOf(element, target, options.axis)! : whole;
    const before = direction < 0 ? size - start - length : start;
    const excess = before < 0 ? before : Math.max(before + length - size, 0);
    this.#belt.offset = clamp(this.#belt.offset + excess, 0, period - 0.01);
  }

  #hold(reason: 'paused' | 'focused', isHeld: boolean): void {
    this.#holds[reason] = isHeld;
    this.#setSpeed();
    announceCommands();
  }

  #setSpeed(): void {
    const runs = !!this.#row && !this.#holds.paused && !this.#holds.focused;
    const { speed } = this.#host.options;
    this.#belt.setSpeed(runs ? speed * this.#pace.value : 0);
    this.#host.setMoving(runs && !!speed);
  }
}

export const motionMarqueeEffect: Effect<typeof options, never> = /* @__PURE__ */ defineEffect({
  tag: 'motion-marquee',
  options,
  features: FEATURES,
  layout: LAYOUT,
  channels: [],
  bare: 'speed',
  create: (host) => new Marquee(host),
});
