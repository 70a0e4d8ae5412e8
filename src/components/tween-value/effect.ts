import { describe } from '../../checks/check.js';
import { native } from '../../dom/native.js';
import { stopAll, type Stop } from '../../dom/subscriptions.js';
import { watchVisibility } from '../../dom/view/visibility.js';
import { interpolate } from '../../mixing/interpolate.js';
import { parseEasing, type EasingFunction } from '../../physics/easing.js';
import { clamp, evenly, progressOf } from '../../physics/math.js';
import type { Behaviour, Effect } from '../../runtime/effect.js';
import type { Host } from '../../runtime/host.js';
import { locate, totalDuration } from '../../values/repeats.js';
import { useContent } from '../../wiring/content-turn.js';
import { createPlayer } from '../../wiring/player.js';
import type { Playable } from '../../wiring/trigger.js';
import { ValueOutput, type Value } from '../../wiring/value-output.js';
import { Counter } from './counter.js';
import { options } from './options.js';

type Name = 'value' | 'progress';

function create(host: Host<typeof options, Name, Value>): Behaviour<Playable> {
  const { channels, options } = host;
  const output = new ValueOutput(host);
  const seen = new Set<Element>();
  let counter: Counter | undefined;
  let canSleep = false;
  let isMirrored = false;
  let easing: EasingFunction;
  let valueAt: (progress: number) => Value;

  /** A mirrored run goes back through the values, and still eases forwards. */
  function ease(progress: number): number {
    if (player.isScrubbed() && !host.isGiven('easing')) return progress;
    return isMirrored ? 1 - easing(1 - progress) : easing(progress);
  }

  function show(progress: number, mirrors = false): void {
    isMirrored = mirrors;
    const value = valueAt(mirrors ? 1 - progress : progress);
    output.write(value);
    counter?.show(value as number);
    channels.progress.set(progress);
    channels.value.set(value);
  }

  const player = createPlayer(host, {
    duration: () => totalDuration(options.duration, options),
    render(time) {
      const [ms, mirrors] = locate(time, options.duration, options);
      show(ms && clamp(progressOf(ms, 0, options.duration)), mirrors);
    },
    scrub: show,
  });

  function prepare(): void {
    const values = counter ? [0, counter.goal ?? 0] : options.values;
    const { times = evenly(values.length) } = options;
    const fits = times.length === values.length;
    if (!fits)
      host.warn(`times is ${describe(times.join(', '))}, but must have as many entries as values.`);
    valueAt = interpolate(fits ? times : evenly(values.length), values, {
      easing: ease,
      extrapolate: 'clamp',
    });
  }

  /** What follows it may be anywhere, so a watched one stays awake. */
  function sleepIfUnseen(): void {
    player.setAsleep(
      canSleep && !seen.size && !channels.value.isWatched && !channels.progress.isWatched,
    );
  }

  function watchBoxes(boxes: Element[]): Stop {
    const watches = boxes.map((box) => {
      seen.add(box);
      return watchVisibility(box, { margin: '10%' }, (sight) => {
        seen[sight === 'out' ? 'delete' : 'add'](box);
        sleepIfUnseen();
      });
    });
    return stopAll(...watches.map(({ stop }) => stop), () => seen.clear());
  }

  function useCounter(): void {
    if (!options.count || !useContent(host, 'does not count')) counter = undefined;
    else {
      if (host.adapter.shadow) host.useStyles('inline', ':host{display:inline-block}');
      host.use('counter', 0, () => {
        const own = (counter = new Counter(host.element, host.apply));
        return () => {
          own.stop();
          if (counter === own) counter = undefined;
        };
      });
    }
  }

  function apply(): void {
    output.apply(!!options.count);
    useCounter();
    easing = parseEasing(options.easing);
    host.use('values', [options.values, options.times, !counter, counter?.goal], prepare);
    canSleep = options.repeat === Infinity && !host.isOff && !host.isReduced;
    if (canSleep) {
      // One that moves itself may leave the screen as a part of its run, so its parent counts too.
      const movesItself = /^(translate|transform)$/.test(options.name);
      const driven = [...host.targets, ...(options.text ? [host.element] : [])];
      const boxes = movesItself
        ? driven.flatMap((box) => [box, native(box).parentElement ?? box])
        : driven;
      host.use('sleep', boxes, () => watchBoxes(boxes));
    }
    player.apply();
    sleepIfUnseen();
  }

  channels.value.onDemand = channels.progress.onDemand = sleepIfUnseen;
  return { ...player, apply };
}

export const tweenValueEffect: Effect<typeof options, Name, Playable, Value> = {
  tag: 'tween-value',
  options,
  channels: ['value', 'progress'],
  bare: 'values',
  defaultsAt: (_, { count }) =>
    count ? { text: true, trigger: 'view', duration: 1500 } : undefined,
  create,
};
