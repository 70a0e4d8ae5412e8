// A reveal that the viewport plays.
import { batch } from '../../dom/batch.js';
import { pageOf } from '../../dom/native.js';
import { holdsFocus } from '../../dom/tree/nodes.js';
import type { Sight } from '../../dom/view/sight.js';
import { watchVisibility } from '../../dom/view/visibility.js';
import { enterWith } from './groups.js';
import type { RevealItem } from './item.js';
import type { RevealItems } from './items.js';
import { isReserved, ownLookOf } from './presets.js';
import { stepOf } from './timing.js';

/** Reads what an entrance or exit needs, and starts it among the batch's writes. */
function start(
  items: RevealItems,
  item: RevealItem,
  state: 'entering' | 'leaving',
  delay = 0,
): void {
  const { host } = items;
  const isIn = state === 'entering';
  const entrance = items.createEntrance(item);
  entrance.onMove = () => items.draw(item);
  entrance.onEnd = () => {
    items.rest(item, isIn ? 'shown' : 'waiting');
    item.watch?.recheck();
  };
  batch.write(() => {
    const isOvertaken = item.entrance || item.isRevealed === isIn || !items.all.includes(item);
    if (isOvertaken || host.isOff || host.isReduced) return;
    if (host.options.once) item.unwatch();
    items.move(item, state, entrance);
    if (item.entrance === entrance) entrance[isIn ? 'play' : 'leave'](delay);
  });
}

/** The `@keyframes` that it names may come later in the page. */
function awaitsKeyframes({ element, watch }: RevealItem, preset: string): boolean {
  if (pageOf(element).readyState !== 'loading' || isReserved(preset) || ownLookOf(element, preset))
    return false;
  pageOf(element).addEventListener('DOMContentLoaded', watch!.recheck, { once: true });
  return true;
}

function enter(items: RevealItems, item: RevealItem): void {
  const { options, adapter } = items.host;
  const group = adapter.group?.();
  enterWith(group?.element ?? items, item.element, (index, count) => {
    const delay = group
      ? options.delay + group.delay + index * stepOf(group.step, count)
      : items.delayOf(index, count);
    start(items, item, 'entering', delay);
  });
}

function onSight(items: RevealItems, item: RevealItem, sight: Sight, isPinned: boolean): void {
  const { once, exit, preset } = items.host.options;
  const { state } = item;
  // Its own movement changes what the observer sees, so it is asked again at the end.
  if (item.entrance) return;
  // An entrance that moves would pull a fixed descendant away from its place.
  if (state === 'unknown' || isPinned) items.rest(item, sight === 'out' ? 'waiting' : 'shown');
  else if (state === 'waiting') {
    if (sight === 'in' && !awaitsKeyframes(item, preset)) enter(items, item);
  } else if (sight === 'in') item.setState('shown');
  else if (!holdsFocus(item.element)) {
    if (sight === 'out') batch.write(() => item.watch && items.rest(item, 'waiting'));
    else if (exit && !once && state === 'shown') batch.read(() => start(items, item, 'leaving'));
  }
  if (once && item.wasSeen) item.unwatch();
}

/** Plays the entrances again, wherever the items are. */
export function replay(items: RevealItems): void {
  items.all.forEach((item, index) => {
    items.rest(item, 'waiting', true);
    batch.read(() => start(items, item, 'entering', items.delayOf(index)));
  });
}

export function useView(items: RevealItems): void {
  const { host, name } = items;
  const { once, exit, threshold, margin } = host.options;
  host.use('view', [once, exit, threshold, margin, name], () => () => {
    for (const item of items.all) item.unwatch();
  });
  for (const item of items.all) {
    // The sequence that held it has gone.
    if (item.state === 'seeking' || item.state === 'exempt') items.force(item);
    if (once && item.wasSeen && item.isRevealed) continue;
    item.watch ??= watchVisibility(
      item.element,
      { margin, threshold, mayBeHeldAway: !!name },
      (sight, isPinned) => onSight(items, item, sight, isPinned),
    );
  }
}
