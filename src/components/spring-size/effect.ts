import { allowResize, watchSize } from '../../dom/layout/resizes.js';
import { native } from '../../dom/native.js';
import { stopAll } from '../../dom/subscriptions.js';
import { whenLoaded } from '../../dom/tree/load.js';
import { childrenOf } from '../../dom/tree/nodes.js';
import { EVERY_CHANGE, observeMutations } from '../../dom/tree/own-mutations.js';
import { round } from '../../physics/math.js';
import { defineEffect, type Behaviour, type Effect } from '../../runtime/effect.js';
import { FEATURES } from '../../runtime/features.js';
import type { Host } from '../../runtime/host.js';
import { Movers } from '../../runtime/movers.js';
import { writeOutput } from '../../runtime/output.js';
import { useStyles } from '../../runtime/use-styles.js';
import { measureSoon, waiting, type Measured } from './measuring.js';
import { options } from './options.js';
import { rememberScrolling } from './scroll-memory.js';

const SIZES = ['height', 'width'] as const;
type Size = (typeof SIZES)[number];

/** Besides keeping grid rows from stretching, it makes a block hold its children's margins. */
const CONTAINED = ':host{align-content:start}';

function create(host: Host<typeof options, Size>): Behaviour {
  const { element, options, channels } = host;
  const movers = new Movers(host, SIZES, draw, draw);
  let isMeasured = false;
  let isDestroyed = false;
  let wasResized = false;
  /** An animation holds the size, as neither the author's transitions nor a morph can touch it. */
  let pin: Animation | undefined;
  const box: Measured = { element, hold, letGo, measure };

  const springs = (size: Size): boolean => options.axis !== (size === 'height' ? 'x' : 'y');

  const sizeOf = (size: Size): number => Math.max(movers.each[size].value, 0);
  const lengthOf = (size: Size): string => `${round(sizeOf(size), 2)}px`;

  function hold(): void {
    if (!isMeasured || options.still || host.isOff || host.isReduced) return letGo();
    const held: Keyframe = { overflow: 'clip' };
    for (const size of SIZES.filter(springs)) held[size] = lengthOf(size);
    // Paused, or the browser would drop it once a later animation covers it.
    if (!pin) (pin = native(element).animate(null, 1)).pause();
    (pin.effect as KeyframeEffect).setKeyframes([held, held]);
  }

  function letGo(): void {
    pin?.cancel();
    pin = undefined;
  }

  function draw(): void {
    if (movers.isMoving) hold();
    else letGo();
    for (const size of SIZES) {
      writeOutput(host, `--size-${size}`, lengthOf(size));
      channels[size].set(sizeOf(size));
    }
  }

  /** Reads the size that the content asks for, to set off for it from the size it has. */
  function measure(): () => void {
    const style = getComputedStyle(element);
    const isShown = !!native(element).getClientRects().length;
    const goals = SIZES.map((size) => (isShown && parseFloat(style[size])) || 0);
    return () => {
      if (isDestroyed) return;
      const wasMoving = movers.isMoving;
      const glides = isMeasured && isShown;
      // A size from a page that is still arriving is none to set off from.
      isMeasured = isShown && native(document).readyState !== 'loading';
      // A jump is a motion too, whose events authors may wait for.
      const isChange = SIZES.some(
        (size, index) => springs(size) && goals[index] !== movers.each[size].end,
      );
      if (glides && isChange && !host.isOff) host.setMoving(true);
      SIZES.forEach((size, index) =>
        movers[glides && springs(size) ? 'send' : 'jump'](size, goals[index]),
      );
      draw();
      if (wasResized && !wasMoving && movers.isMoving) allowResize(element);
      wasResized = false;
    };
  }

  function follow(): void {
    measureSoon(box);
  }

  function onResize(): void {
    wasResized = true;
    follow();
  }

  function onMutation(records: MutationRecord[]): void {
    // Inline styles change on every frame of any motion inside; their effect is seen as a resize.
    const isOurs = ({ attributeName }: MutationRecord): boolean =>
      /^(style|data-moving)$/.test(`${attributeName}`);
    if (!records.every(isOurs)) host.apply();
  }

  function apply(): void {
    useStyles(host, 'size', CONTAINED);
    if (springs('width')) useStyles(host, 'shrink', ':host{width:fit-content}');
    movers.apply();
    const boxes = [element, ...childrenOf(element)];
    host.use('own size', 0, () => watchSize(element, () => movers.isMoving || onResize()));
    host.use('sizes', boxes, () =>
      stopAll(...boxes.slice(1).map((child) => watchSize(child, onResize))),
    );
    // A change that is seen before layout is pinned before anything around it has moved.
    host.use('content', 0, () => observeMutations(element, EVERY_CHANGE, onMutation));
    host.use('load', 0, () => whenLoaded(follow));
    host.use('scrolling', 0, () => rememberScrolling(element));
    follow();
  }

  function destroy(): void {
    isDestroyed = true;
    waiting.delete(box);
    movers.stop();
    letGo();
  }

  return { apply, destroy };
}

export const springSizeEffect: Effect<typeof options, Size> = /* @__PURE__ */ defineEffect({
  tag: 'spring-size',
  options,
  features: FEATURES,
  layout: CONTAINED,
  channels: SIZES,
  bare: 'axis',
  create,
});
