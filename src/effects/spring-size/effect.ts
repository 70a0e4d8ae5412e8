import { batch } from '../../dom/batch.js';
import { whenLoaded } from '../../dom/load.js';
import { observeMutations } from '../../dom/mutations.js';
import { allowResize, watchSize } from '../../dom/resizes.js';
import { stopAll } from '../../dom/subscriptions.js';
import { childrenOf } from '../../dom/tree.js';
import { round } from '../../physics/math.js';
import type { Behaviour, Effect } from '../runtime/effect.js';
import type { Host } from '../runtime/host.js';
import { dropCloned } from '../shared/clones.js';
import { Movers } from '../shared/movers.js';
import { options } from './options.js';

const SIZES = ['height', 'width'] as const;
type Size = (typeof SIZES)[number];

/** Besides keeping grid rows from stretching, it makes a block hold its children's margins. */
const CONTAINED = ':host{align-content:start}';
const EVERY_CHANGE = { subtree: true, childList: true, characterData: true, attributes: true };

function create(host: Host<typeof options, Size>): Behaviour {
  const { element, options, channels, styles } = host;
  const movers = new Movers(host, SIZES, draw, draw);
  let isMeasured = false;
  let isDestroyed = false;

  const springs = (size: Size): boolean => options.axis !== (size === 'height' ? 'x' : 'y');

  dropCloned(element, '[data-moving]', ['overflow', ...SIZES.filter(springs)]);

  function draw(): void {
    const isPinned = !options.still && movers.isMoving;
    styles.set(element, 'overflow', isPinned ? 'clip' : undefined);
    for (const size of SIZES) {
      const value = Math.max(movers.each[size].value, 0);
      const length = `${round(value, 2)}px`;
      styles.set(element, size, isPinned && springs(size) ? length : undefined);
      host.write(`--size-${size}`, length);
      channels[size].set(value);
    }
  }

  /** Reads the size that the content asks for, and sets off for it from the size it has. */
  function follow(): void {
    if (isDestroyed) return;
    for (const size of SIZES) styles.set(element, size);
    const style = getComputedStyle(element);
    const isShown = !!element.getClientRects().length;
    const goals = SIZES.map((size) => (isShown && parseFloat(style[size])) || 0);

    const glides = isMeasured && isShown;
    // A size from a page that is still arriving is none to set off from.
    isMeasured = isShown && document.readyState !== 'loading';
    // A jump is a motion too, whose events authors may wait for.
    const isChange = SIZES.some(
      (size, index) => springs(size) && goals[index] !== movers.each[size].end,
    );
    if (glides && isChange && !host.isOff) host.setMoving(true);
    SIZES.forEach((size, index) =>
      movers[glides && springs(size) ? 'send' : 'jump'](size, goals[index]),
    );
    draw();
  }

  function onResize(): void {
    const wasMoving = movers.isMoving;
    follow();
    if (!wasMoving && movers.isMoving) allowResize(element);
  }

  function onMutation(records: MutationRecord[]): void {
    // Inline styles change on every frame of any motion inside; their effect is seen as a resize.
    const isOurs = ({ attributeName }: MutationRecord): boolean =>
      /^(style|data-moving)$/.test(`${attributeName}`);
    if (!records.every(isOurs)) host.apply();
  }

  function apply(): void {
    host.wear('size', CONTAINED);
    if (springs('width')) host.wear('shrink', ':host{width:fit-content}');
    movers.apply();
    const boxes = [element, ...childrenOf(element)];
    host.use('own size', 0, () => watchSize(element, () => movers.isMoving || onResize()));
    host.use('sizes', boxes, () =>
      stopAll(...boxes.slice(1).map((child) => watchSize(child, onResize))),
    );
    // A change that is seen before layout is pinned before anything around it has moved.
    host.use('content', 0, () => observeMutations(element, EVERY_CHANGE, onMutation));
    host.use('load', 0, () => whenLoaded(follow));
    if (isMeasured) follow();
    else batch(() => follow);
  }

  function destroy(): void {
    isDestroyed = true;
    movers.stop();
  }

  return { apply, destroy };
}

export const springSizeEffect: Effect<typeof options, Size> = {
  tag: 'spring-size',
  options,
  channels: SIZES,
  bare: 'axis',
  create,
};
