import { describe } from '../checks/check.js';
import { lookUp } from '../checks/keyword.js';
import { native } from '../dom/native.js';
import { CAPTURE, listen, shared, stopAll } from '../dom/subscriptions.js';
import { whenLoaded } from '../dom/tree/load.js';
import { watchPage } from '../dom/tree/mutations.js';
import { parentOf, rootOf, windowOf, type Root } from '../dom/tree/nodes.js';
import { frame } from '../frame/loop.js';
import type { followOptions } from '../options/value.js';
import { progressOf } from '../physics/math.js';
import type { HostOf } from '../runtime/host.js';
import { selectAround } from '../runtime/select.js';
import type { Signal } from '../values/signal.js';
import { offersOf, watchOffers } from './offers.js';

type Follower = HostOf<typeof followOptions>;

/** Whose channels each set of channels follows. */
const leaders = new WeakMap<object, object>();

const isInput = (element: Element): boolean => native(element).localName === 'input';

// A radio is unchecked, a form reset, restored or morphed, with no event on the input itself.
const watchForms = /* @__PURE__ */ shared<Root>((root, emit) => {
  const report = (): void => emit();
  return stopAll(
    listen(root, 'input change', report, CAPTURE),
    listen(root, 'reset', () => frame.read(report), CAPTURE),
    listen(windowOf(root), 'pageshow', () => frame.read(report)),
    watchPage(root, ['checked', 'value'], report, false),
  );
});

function readInput(input: HTMLInputElement, scrubs: boolean): number {
  if (input.type === 'checkbox' || input.type === 'radio') return Number(input.checked);
  const value = Number(input.value.replace(',', '.'));
  if (!(Math.abs(value) <= 1e15)) return 0;
  const isShare = scrubs && input.type === 'range';
  return isShare ? progressOf(value, Number(input.min) || 0, Number(input.max || 100) || 0) : value;
}

function findChannel(host: Follower, source: Element): Signal<number | string> | undefined {
  const { channel, follow } = host.options;
  const all = offersOf(source);
  const others = all.filter((offer) => offer !== host.channels);
  for (const offer of others.length ? others : all) {
    const signal = channel ? lookUp(offer, channel) : Object.values(offer)[0];
    if (!signal?.watch) continue;
    let leader: object | undefined = offer;
    while (leader && leader !== host.channels) leader = leaders.get(leader);
    if (leader) return void host.warn(`follow is ${describe(follow)}, but that makes a cycle.`);
    host.use('leader', offer, () => {
      leaders.set(host.channels, offer);
      return () => leaders.delete(host.channels);
    });
    return signal;
  }
  // An effect may yet start on it, in this turn or as the page loads.
  host.use('no channel', [source, channel], () =>
    whenLoaded(() => {
      const names = offersOf(source).flatMap(Object.keys);
      if (native(source).matches(':not(:defined)') || (names.length && !channel)) return;
      if (!names.length)
        host.warn(`follow is ${describe(follow)}, but must match a Springwire tag or an input.`);
      else if (!offersOf(source).some((offer) => lookUp(offer, channel!))) {
        host.warn(`channel is ${describe(channel)}, but must be one of ${names.join(', ')}.`);
      }
    }),
  );
}

/**
 * Follows what the `follow` option names, and gives the function that reads it, if it is there.
 * A range input that `scrubs` gives its share of the way from its min to its max.
 */
export function useFollow(
  host: Follower,
  onChange: () => void,
  scrubs = false,
): (() => number | string) | undefined {
  // Confined markup must not read the page's own form fields.
  const source = selectAround(host, 'follow', parentOf(host.element), isInput);
  if (!source) return;
  if (isInput(source)) {
    host.use('follow', source, () => watchForms(rootOf(source), () => onChange()));
    return () => readInput(source as HTMLInputElement, scrubs);
  }

  host.use('source', source, () => {
    const isAwaited =
      native(source).localName.includes('-') && native(source).matches(':not(:defined)');
    if (isAwaited) void customElements.whenDefined(native(source).localName).then(host.apply);
    return watchOffers(source, host.apply);
  });
  const signal = findChannel(host, source);
  if (signal) host.use('follow', signal, () => signal.watch(onChange));
  return signal && (() => signal.get());
}
