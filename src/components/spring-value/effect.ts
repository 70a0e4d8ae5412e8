import { refuse } from '../../checks/check.js';
import { batch, flush } from '../../dom/batch.js';
import { canOffload, trace } from '../../dom/styles/compositor.js';
import { isLoaded } from '../../dom/tree/load.js';
import type { Playhead } from '../../frame/playhead.js';
import { startTimer } from '../../frame/timer.js';
import { Space } from '../../mixing/space.js';
import { cssValue } from '../../options/list-kinds.js';
import { readOption } from '../../options/option.js';
import { round } from '../../physics/math.js';
import { curveTo } from '../../physics/timing.js';
import type { Behaviour, Effect } from '../../runtime/effect.js';
import type { Host } from '../../runtime/host.js';
import { settingsOf } from '../../runtime/settings.js';
import { Mover } from '../../values/mover.js';
import type { Path } from '../../values/path.js';
import { isSame } from '../../values/signal.js';
import { useCssAim, type AimCause } from '../../wiring/aim.js';
import { useConductor } from '../../wiring/conductor.js';
import { useFollow } from '../../wiring/follow.js';
import { useTrigger, type Playable } from '../../wiring/trigger.js';
import { ValueOutput, type Value } from '../../wiring/value-output.js';
import { options } from './options.js';

export interface SpringValueMethods extends Playable {
  /** Jumps, and stays there until the target next changes. */
  set(value: Value): void;
}

type Name = 'value' | 'velocity';

function create(host: Host<typeof options, Name, Value>): Behaviour<SpringValueMethods> {
  const { channels, options } = host;
  const output = new ValueOutput(host);
  const mover = new Mover<Value>(0, { onMove: draw, onArrive: rest });
  const { playhead } = mover;
  const delays = new Set<Playhead>();
  const waiting: (() => void)[] = [];
  let followed: (() => Value) | undefined;
  let aimed: Value | undefined;
  let isAimKnown = false;
  /** The target that it last set off for. Nothing until it has taken its first value. */
  let target: Value | undefined;
  let settings: unknown;
  let hasStarted = false;
  let isConducted = false;
  /** What it follows may be taking its own first value, which is no reason to move. */
  let isArriving = false;
  /** The run from `from` to the target, for a sequence to seek in. */
  let clip: Path<Value> | undefined;

  const findTarget = (): Value => followed?.() ?? options.to ?? aimed ?? options.from ?? 0;

  function show(value: Value, velocity = 0): void {
    output.write(value);
    if (options.velocityName) host.write(options.velocityName, round(velocity));
    channels.velocity.set(velocity);
    channels.value.set(value);
  }

  function draw(): void {
    show(mover.value, mover.velocity[0]);
  }

  function rest(): void {
    host.setMoving(false);
    if (!delays.size && !mover.path) for (const resolve of waiting.splice(0)) resolve();
  }

  function jump(value: Value): void {
    for (const delay of delays) delay.pause();
    delays.clear();
    mover.jump(value);
    draw();
    rest();
  }

  function offload(): void {
    const { path } = mover;
    const { name, velocityName, text } = options;
    // A follower's path changes on every frame.
    const isFixed = path && !followed && !velocityName && !text && canOffload(name, 1);
    const duration = isFixed ? path.duration : 0;
    const valueAt = (time: number): string => output.cssOf(path!.seek({ time }).value);
    const targets = canOffload(name, duration) ? host.targets : [];
    if (!targets.length && !playhead.keepers?.length) return;
    const isLinear = options.extrapolate === 'extend' && (options.output?.length ?? 0) < 3;
    const journey = { duration, valueAt, curves: isLinear ? path?.curves : [] };
    playhead.keepBy(targets.map((element) => trace(element, name, journey)));
  }

  function go(goal: Value, velocity?: number, lead = 0): void {
    if (goal === mover.value && !mover.path && !velocity) return rest();
    if (host.isReduced) mover.jump(goal);
    else if (mover.go(goal, curveTo(settingsOf(host)), velocity)) {
      playhead.time = lead;
      offload();
    }
    host.setMoving(true);
    if (!mover.path) rest();
  }

  function setOff(velocity?: number): void {
    const goal = (target = findTarget());
    const staysPut = goal === mover.end && !delays.size && !velocity;
    if (!options.delay || host.isReduced || staysPut) return go(goal, velocity);
    const delay = startTimer(options.delay, host.clock, (spare) => {
      delays.delete(delay);
      go(goal, velocity, spare);
    });
    delays.add(delay);
    if (mover.paused) delay.pause();
  }

  function retarget(): void {
    if (target === undefined) return;
    const isNew = findTarget() !== target;
    const jumps = host.isOff || (isNew && isArriving && options.from === undefined);
    if (jumps) jump((target = findTarget()));
    else if (hasStarted && isNew) setOff();
  }

  /** A source that starts in the same turn has its first value by the second batch from now. */
  function arrive(): void {
    isArriving = true;
    batch(
      () => () =>
        batch(() => () => {
          host.apply();
          isArriving = false;
        }),
    );
  }

  function setPaused(isPaused: boolean): void {
    mover.paused = isPaused;
    for (const delay of delays) delay[isPaused ? 'pause' : 'play']();
  }

  function start(): void {
    if (mover.path || delays.size) return;
    if (host.isOff || isConducted) return rest();
    const isAtEnd = hasStarted && mover.value === findTarget();
    hasStarted = true;
    if (target === undefined) return;
    if (isAtEnd && options.from !== undefined) mover.jump(options.from);
    setOff(options.initialVelocity);
  }

  function measureClip(): number {
    const rehearsal = new Mover(options.from ?? findTarget(), { onMove() {}, onArrive() {} });
    rehearsal.paused = true;
    rehearsal.go(findTarget(), curveTo(settingsOf(host)), options.initialVelocity);
    clip = rehearsal.path;
    return options.delay + (clip?.duration ?? 0);
  }

  function seek(ms: number, isPlaying: boolean): void {
    const time = ms - options.delay;
    const isUnderWay = !!clip && !clip.seek({ time }).done;
    if (time < 0) show(options.from ?? findTarget());
    else if (isUnderWay) show(clip!.value, clip!.velocity[0]);
    else show(findTarget());
    host.setMoving(isPlaying && isUnderWay && time >= 0);
  }

  function onAim([value]: (Value | undefined)[], cause: AimCause): void {
    // The 0 that it holds with no target and no `from` is no place to travel from to a colour.
    const isFirstWord =
      (aimed ?? options.from) === undefined && !new Space<Value>(0).encode(value ?? 0);
    const jumps =
      cause === 'hiding' || isFirstWord || (cause === 'arrival' && options.from === undefined);
    aimed = value;
    isAimKnown = true;
    if (jumps && hasStarted && target !== undefined && !isConducted) jump((target = findTarget()));
    host.apply();
  }

  function apply(): void {
    const wasFollowing = !!followed;
    output.apply();
    host.useProperty('velocityName', options.velocityName);
    host.use('paused', options.paused, () => setPaused(options.paused));
    followed = useFollow(host, retarget);
    if (options.to === undefined && !followed) {
      useCssAim(host, ['--spring-to'], cssValue, onAim);
      if (!isAimKnown) return;
    } else isAimKnown = false;

    const isFirst = target === undefined;
    if (isFirst) target = findTarget();
    if (isFirst || !hasStarted) mover.jump(options.from ?? target!);
    // A source that is parsed after its follower gives the place to start from.
    if (followed && !wasFollowing && (isFirst || !isLoaded())) arrive();
    for (const each of [playhead, ...delays]) each.moveTo(host.clock);
    isConducted = !host.isOff && !followed && useConductor(host, measureClip, seek);
    channels.value.read = isConducted ? undefined : () => mover.value;
    channels.velocity.read = isConducted ? undefined : () => mover.velocity[0] ?? 0;
    if (isConducted) return jump(mover.value);
    if (host.isReduced && (mover.path || delays.size)) jump(target!);
    host.use('look', [options.name, options.range, options.output, host.targets], offload);
    const previous = settings;
    settings = Object.entries(settingsOf(host));
    if (mover.path && !isSame(settings, previous)) go(mover.end);
    if (isFirst && hasStarted) start();
    retarget();
    if (!host.isOff) useTrigger(host, hasStarted, start);
    draw();
  }

  function watchIfNeeded(): void {
    playhead.watched = channels.value.isWatched || channels.velocity.isWatched;
    playhead.retime();
  }

  /** Jumps, and takes the present target as dealt with. */
  function settleAt(value: Value): void {
    // It may not have read its `--spring-to` yet.
    if (target === undefined) flush();
    hasStarted = true;
    target = findTarget();
    jump(value);
  }

  channels.value.onDemand = channels.velocity.onDemand = watchIfNeeded;
  watchIfNeeded();
  return {
    apply,
    destroy: () => jump(mover.value),
    methods: {
      play: () =>
        new Promise((resolve) => {
          waiting.push(resolve);
          setPaused(false);
          start();
        }),
      pause: () => setPaused(true),
      stop: () => settleAt(mover.value),
      finish: () => settleAt(findTarget()),
      set: (value) =>
        settleAt(
          readOption(cssValue, 'The value', value) ?? refuse('The value', value, cssValue.accepts),
        ),
    },
  };
}

export const springValueEffect: Effect<typeof options, Name, SpringValueMethods, Value> = {
  tag: 'spring-value',
  options,
  channels: ['value', 'velocity'],
  bare: 'to',
  create,
};
