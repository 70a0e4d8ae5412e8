import { refuse } from '../../checks/check.js';
import { batch } from '../../dom/batch.js';
import { features } from '../../dom/feature-registry.js';
import { cssValue } from '../../options/list-kinds.js';
import { readOption } from '../../options/read-option.js';
import { round } from '../../physics/math.js';
import { defineEffect, type Behaviour, type Effect } from '../../runtime/effect.js';
import { methodsNamed } from '../../runtime/element-methods.js';
import type { Host } from '../../runtime/host.js';
import { useProperty, writeOutput } from '../../runtime/output.js';
import { settingsOf } from '../../runtime/settings.js';
import { isSame } from '../../values/signal.js';
import { PLAYABLE_METHODS, useTrigger, type Playable } from '../../wiring/trigger.js';
import { ValueOutput, type Value } from '../../wiring/value-output.js';
import type { SpringClip } from './clip.js';
import { FEATURES } from './features.js';
import { SpringMotion } from './motion.js';
import { options } from './options.js';
import { Target } from './target.js';

export interface SpringValueMethods extends Playable {
  /** Jumps, and stays there until the target next changes. */
  set(value: Value): void;
}

type Name = 'value' | 'velocity';

type State =
  /** It has no value, as its target is not known yet. */
  | { name: 'unplaced'; playsOncePlaced?: boolean }
  /** `waiting` holds its first value until the trigger, and `live` goes to each new target. */
  | { name: 'waiting' | 'live'; lastTarget: Value };

function create(host: Host<typeof options, Name, Value>): Behaviour<SpringValueMethods> {
  const { channels, options } = host;
  const output = new ValueOutput(host);
  const target = new Target(host, { onFollow: retarget, onJump: jumpIfLive });
  const motion = new SpringMotion(host, { onMove: draw, onPath: offloadPath });
  const { mover } = motion;
  let state: State = { name: 'unplaced' };
  let lastSettings: unknown;
  let clip: SpringClip | undefined;

  function show(value: Value, velocity = 0): void {
    output.write(value);
    if (options.velocityName) writeOutput(host, options.velocityName, round(velocity));
    channels.velocity.set(velocity);
    channels.value.set(value);
  }

  function draw(): void {
    show(mover.value, mover.velocity[0]);
  }

  function offloadPath(): void {
    features.cssValues?.offload(host, mover, output, target.isFollowed);
  }

  function jumpIfLive(): void {
    if (state.name === 'live' && !clip?.isInSequence)
      motion.jump((state.lastTarget = target.value));
  }

  function retarget(): void {
    if (state.name === 'unplaced') return;
    const goal = target.value;
    // What it follows may turn to a length at any moment.
    if (typeof goal === 'string' && !host.isReduced && !features.cssValues) return host.apply();
    const isNew = goal !== state.lastTarget;
    const jumps = host.isOff || (isNew && target.isSourceStarting && options.from === undefined);
    if (jumps) motion.jump((state.lastTarget = goal));
    else if (state.name === 'live' && isNew) motion.send((state.lastTarget = goal));
  }

  function start(): void {
    if (motion.isBusy) return;
    if (host.isOff || clip?.isInSequence) return motion.rest();
    if (state.name === 'unplaced') return void (state.playsOncePlaced = true);
    const goal = target.value;
    const isAtEnd = state.name === 'live' && mover.value === goal;
    state = { name: 'live', lastTarget: goal };
    if (isAtEnd && options.from !== undefined) mover.jump(options.from);
    motion.send(goal, options.initialVelocity);
  }

  function apply(): void {
    output.apply();
    useProperty(host, 'velocityName', options.velocityName);
    host.use('paused', options.paused, () => motion.setPaused(options.paused));
    target.apply(state.name === 'unplaced');
    if (!target.isKnown) return;

    const playsNow = state.name === 'unplaced' && state.playsOncePlaced;
    if (state.name === 'unplaced') state = { name: 'waiting', lastTarget: target.value };
    if (state.name === 'waiting') mover.jump(options.from ?? state.lastTarget);
    motion.followClock();
    if (features.clip) (clip ??= new features.clip.SpringClip(host, target, motion, show)).apply();
    channels.value.read = clip?.isInSequence ? undefined : () => mover.value;
    channels.velocity.read = clip?.isInSequence ? undefined : () => mover.velocity[0] ?? 0;
    if (clip?.isInSequence) return motion.jump(mover.value);

    if (host.isReduced && motion.isBusy) motion.jump(state.lastTarget);
    host.use('look', [options.name, options.range, options.output, host.targets], offloadPath);
    const settings = Object.entries(settingsOf(host));
    if (mover.path && !isSame(settings, lastSettings)) motion.go(mover.end);
    lastSettings = settings;
    if (playsNow) start();
    retarget();
    if (!host.isOff) useTrigger(host, state.name === 'live', start);
    draw();
  }

  function watchIfNeeded(): void {
    mover.playhead.watched = channels.value.isWatched || channels.velocity.isWatched;
    mover.playhead.retime();
  }

  /** Jumps, and takes the present target as dealt with. */
  function settleAt(value: Value): void {
    // It may not have read its `--spring-to` yet.
    if (state.name === 'unplaced') batch.flush();
    state = { name: 'live', lastTarget: target.value };
    motion.jump(value);
  }

  function play(): Promise<void> {
    const rest = motion.nextRest();
    motion.setPaused(false);
    start();
    return rest;
  }

  function pause(): void {
    motion.setPaused(true);
  }

  function replay(): void {
    if (options.from !== undefined && !clip?.isInSequence) motion.jump(options.from);
    void play();
  }

  channels.value.onDemand = channels.velocity.onDemand = watchIfNeeded;
  watchIfNeeded();
  return {
    apply,
    needs: () => [
      host.adapter.isLate && options.from !== undefined && 'lateStart',
      [options.from, mover.end, target.value].some((each) => typeof each === 'string') &&
        'cssValues',
    ],
    destroy: () => motion.jump(mover.value),
    commands: { isPaused: () => mover.paused, play, pause, replay },
    methods: {
      play,
      pause,
      stop: () => settleAt(mover.value),
      finish: () => settleAt(target.value),
      set(value) {
        settleAt(
          readOption(cssValue, 'The value', value) ?? refuse('The value', value, cssValue.accepts),
        );
        if (typeof mover.end === 'string' && !features.cssValues) host.apply();
      },
    },
  };
}

export const springValueEffect: Effect<typeof options, Name, SpringValueMethods, Value> =
  /* @__PURE__ */ defineEffect({
    tag: 'spring-value',
    options,
    features: FEATURES,
    methods: /* @__PURE__ */ methodsNamed(...PLAYABLE_METHODS, 'set'),
    channels: ['value', 'velocity'],
    bare: 'to',
    create,
  });
