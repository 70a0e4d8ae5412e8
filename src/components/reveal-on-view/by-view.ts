// A reveal that the viewport plays.
import { batch } from '../../dom/batch.js';
import { features, isAwaited } from '../../dom/feature-registry.js';
import { pageOf } from '../../dom/native.js';
import { afterFiles } from '../../dom/tree/load.js';
import { parentOf, holdsFocus } from '../../dom/tree/nodes.js';
import type { ViewState } from '../../dom/view/view-state.js';
import { watchVisibility } from '../../dom/view/visibility.js';
import { Entrance } from './entrance.js';
import type { RevealItem } from './item.js';
import { readKeyframes } from './named-keyframes.js';
import { isReserved } from './presets.js';
import { Reveal } from './reveal.js';

/** Reads what an entrance or exit needs, and starts it among the batch's writes. */
export function startEntrance(
  reveal: Reveal,
  item: RevealItem,
  state: 'entering' | 'leaving',
  play: (entrance: Entrance) => void,
): void {
  const isIn = state === 'entering';
  const entrance = reveal.createEntrance(item);
  entrance.onEnd = () => {
    reveal.setState(item, isIn ? 'shown' : 'waiting');
    item.watch?.recheck();
    features.crowd?.onEntered(item.element);
  };
  batch.write(() => {
    const isOvertaken = item.entrance || item.isRevealed === isIn || !reveal.items.includes(item);
    if (isOvertaken || reveal.driver !== 'view') return;
    if (reveal.host.options.once) item.unwatch();
    reveal.setState(item, state, entrance);
    if (item.entrance === entrance) play(entrance);
  });
}

export function enter(reveal: Reveal, item: RevealItem): void {
  const start = (delay: number): void =>
    startEntrance(reveal, item, 'entering', (entrance) => entrance.play(delay));
  if (!features.stagger?.enterInTurn(reveal, item, start))
    batch.read(() => start(reveal.host.options.delay));
}

/** The `@keyframes` that it names may come later in the page, or take a file to play. */
function awaitsKeyframes({ host }: Reveal, { element, watch }: RevealItem): boolean {
  const { preset } = host.options;
  const isLoading = pageOf(element).readyState === 'loading';
  if (isReserved(preset) || (features.keyframes && !isLoading)) return false;
  const isThere =
    features.keyframes?.ownLookOf(host, element, preset) ?? readKeyframes(element, preset, Boolean);
  if (isThere) return isAwaited('keyframes') && afterFiles(watch!.recheck);
  if (isLoading) pageOf(element).addEventListener('DOMContentLoaded', watch!.recheck);
  return isLoading;
}

function onViewState(
  reveal: Reveal,
  item: RevealItem,
  viewState: ViewState,
  isPinned: boolean,
): void {
  const { host } = reveal;
  const { once, exit, delay } = host.options;
  const { state } = item;
  // Its own movement changes what the observer sees, so it is asked again at the end.
  if (item.entrance) return;
  if (host.isPending) return host.whenReady(item.watch!.recheck);
  // An entrance that moves would pull a fixed descendant away from its place.
  if (state === 'unknown' || isPinned)
    reveal.setState(item, viewState === 'out' ? 'waiting' : 'shown');
  else if (state === 'waiting') {
    if (
      viewState === 'in' &&
      !awaitsKeyframes(reveal, item) &&
      !features.nesting?.holdsBack(parentOf(item.element), item.watch!, delay)
    )
      enter(reveal, item);
  } else if (viewState === 'in') item.state = 'shown';
  else if (!holdsFocus(item.element)) {
    if (viewState === 'out') batch.write(() => item.watch && reveal.setState(item, 'waiting'));
    else if (exit && !once && state === 'shown')
      batch.read(() => features.driver!.leave(reveal, item));
  }
  if (once && item.wasSeen) item.unwatch();
}

export function useView(reveal: Reveal): void {
  const { host, name, items } = reveal;
  const { once, exit, threshold, margin } = host.options;
  reveal.driver = 'view';
  host.use('view', [once, exit, threshold, margin, name], () => () => {
    for (const item of reveal.items) item.unwatch();
  });
  for (const item of items) {
    // The sequence that held it has gone.
    if (item.state === 'seeking' || item.state === 'exempt') reveal.force(item);
    if (once && item.wasSeen && item.isRevealed) continue;
    item.watch ??= watchVisibility(
      item.element,
      { margin, threshold, mayBeHeldAway: !!name },
      (viewState, isPinned) => onViewState(reveal, item, viewState, isPinned),
    );
  }
}
