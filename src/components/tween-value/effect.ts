import { features } from '../../dom/feature-registry.js';
import { native } from '../../dom/native.js';
import { TIMEKEEPER } from '../../dom/tree/marks.js';
import { easeOut } from '../../physics/cubic-bezier.js';
import type { EasingFunction } from '../../physics/easing.js';
import { defineEffect, type Behaviour, type Effect } from '../../runtime/effect.js';
import { methodsNamed } from '../../runtime/element-methods.js';
import type { Host } from '../../runtime/host.js';
import { useContent, useInlineLayout } from '../../wiring/content-turn.js';
import type { Player } from '../../wiring/player.js';
import { PLAYABLE_METHODS, type Playable } from '../../wiring/trigger.js';
import { ValueOutput, type Value } from '../../wiring/value-output.js';
import { Counter } from './counter.js';
import { FEATURES } from './features.js';
import { options } from './options.js';
import { SingleRun } from './single-run.js';
import { OTHER_DIGITS } from './written-number.js';

type Name = 'value' | 'progress';

function create(host: Host<typeof options, Name, Value>): Behaviour<Playable> {
  const { channels, options } = host;
  const output = new ValueOutput(host);
  const seen = new Set<Element>();
  let counter: Counter | undefined;
  const run = new SingleRun(host, show);
  let player: Player | undefined;
  let isControlled = false;
  let canSleep = false;
  let isMirrored = false;
  let easing: EasingFunction;
  let valueAt: (progress: number) => Value;

  /** A mirrored run goes back through the values, and still eases forwards. */
  function ease(progress: number): number {
    if (player?.isScrubbed() && !host.isGiven('easing')) return progress;
    return isMirrored ? 1 - easing(1 - progress) : easing(progress);
  }

  function show(progress: number, mirrors = false, given?: Value): void {
    isMirrored = mirrors;
    const value = given ?? valueAt(mirrors ? 1 - progress : progress);
    output.write(value);
    counter?.show(value as number, options.roll && !host.isReduced);
    channels.progress.set(progress);
    channels.value.set(value);
  }

  function prepare(): void {
    const values = counter ? [0, counter.goal ?? 0] : options.values;
    // Without the feature it goes from 0 to a number.
    valueAt =
      features.mixing?.throughValues(host, values, ease) ??
      ((progress) => (values[1] as number) * ease(progress));
  }

  /** What follows it may be anywhere, so a watched one stays awake. */
  function sleepIfUnseen(): void {
    player?.setAsleep(
      canSleep && !seen.size && !channels.value.isWatched && !channels.progress.isWatched,
    );
  }

  function useCounter(): void {
    if (!options.count || !useContent(host, 'does not count')) counter = undefined;
    else {
      useInlineLayout(host);
      host.use('counter', 0, () => {
        const own = (counter = new Counter(host.element, host.apply));
        return () => {
          own.stop();
          if (counter === own) counter = undefined;
        };
      });
    }
  }

  /** The player takes over as soon as it has come, from where the run is. */
  function play(): void {
    if (!player && features.player) {
      run.stop();
      player = run.player = features.player.create(host, show);
      if (run.time !== undefined) player.takeOverAt(run.time);
    }
    (player ?? run).apply();
  }

  const takesPlayer = (): boolean =>
    isControlled ||
    options.paused ||
    !!(options.follow ?? native(host.element).closest(TIMEKEEPER));

  function onControl(): void {
    if (player || isControlled) return;
    isControlled = true;
    host.apply();
  }

  function apply(): void {
    output.apply(!!options.count);
    useCounter();
    easing = features.easing?.parse(options.easing) ?? easeOut;
    host.use('values', [options.values, options.times, !counter, counter?.goal], prepare);
    canSleep = options.repeat === Infinity && !host.isOff && !host.isReduced;
    if (canSleep) features.sleep?.useSeenBoxes(host, seen, sleepIfUnseen);
    play();
    sleepIfUnseen();
  }

  channels.value.onDemand = channels.progress.onDemand = sleepIfUnseen;
  return {
    apply,
    onControl,
    needs: () => [
      takesPlayer() && 'player',
      host.adapter.isLate && 'lateStart',
      options.count && OTHER_DIGITS.test(native(host.element).textContent) && 'numerals',
    ],
    destroy: () => (player ? player.destroy() : run.stop()),
    get methods() {
      return player?.methods;
    },
    get commands() {
      return player?.commands;
    },
  };
}

export const tweenValueEffect: Effect<typeof options, Name, Playable, Value> =
  /* @__PURE__ */ defineEffect({
    tag: 'tween-value',
    options,
    features: FEATURES,
    methods: /* @__PURE__ */ methodsNamed(...PLAYABLE_METHODS),
    channels: ['value', 'progress'],
    bare: 'values',
    defaultsAt: (_, { count }) => (count ? { trigger: 'view', duration: 1500 } : undefined),
    create,
  });
