import { writeLater } from '../../dom/batch.js';
import { byPosition } from '../../dom/tree/nodes.js';
import { clamp, progressOf } from '../../physics/math.js';
import { defineEffect, type Behaviour, type Effect } from '../../runtime/effect.js';
import { methodsNamed } from '../../runtime/element-methods.js';
import type { Host } from '../../runtime/host.js';
import { Placer } from '../../values/placement.js';
import { locate, totalDuration } from '../../values/repeats.js';
import { conductors, type Clip, type Conductor } from '../../wiring/conductor.js';
import { createPlayer } from '../../wiring/player.js';
import { PLAYABLE_METHODS, type Playable } from '../../wiring/trigger.js';
import { FEATURES } from './features.js';
import { options } from './options.js';

type Cue = [clip: Clip, start: number];

function create(host: Host<typeof options, 'progress'>): Behaviour<Playable> {
  const { element, options, channels } = host;
  const clips = new Set<Clip>();
  /** Earliest first. */
  let cues: Cue[] = [];
  let length = 0;
  let hasEndless = false;
  let isReversed = options.reversed;
  let isGathered = false;
  let onGathered: () => void;
  const gathered = new Promise<void>((resolve) => (onGathered = resolve));

  function show(time: number, isPlaying: boolean): void {
    const seek = ([clip, start]: Cue): void => {
      const holdsStill = clip.duration === Infinity && (host.isReduced || time === Infinity);
      clip.seek(holdsStill ? 0 : time ? time - start : -1, isPlaying);
    };
    // The last write wins: so those yet to begin go first, latest first, and then the others.
    const hasBegun = ([, start]: Cue): boolean => time > 0 && start <= time;
    cues
      .filter((cue) => !hasBegun(cue))
      .reverse()
      .forEach(seek);
    cues.filter(hasBegun).forEach(seek);
    channels.progress.set(time && clamp(progressOf(time, 0, length)));
  }

  /** An endless clip keeps a single run going after all the others have ended. */
  const runLength = (): number =>
    hasEndless && !options.repeat && !isReversed && !host.isReduced ? Infinity : length;

  const player = createPlayer(host, {
    duration: () => totalDuration(runLength(), options),
    render(time, isPlaying) {
      // Held still, it shows its content, which the first frame of a repeat would hide.
      if (host.isOff || (host.isReduced && options.repeat === Infinity))
        return show(Infinity, false);
      const [ms] = locate(time, runLength(), options);
      show(isReversed ? (ms ? Math.max(length - ms, 0) : Infinity) : ms, isPlaying);
    },
    scrub(progress) {
      const share = isReversed ? 1 - progress : progress;
      show(share < 1 ? share * length : Infinity, false);
    },
  });

  function layOut(): void {
    const placer = new Placer(options.timeFrame);
    cues = [...clips]
      .sort((first, second) => byPosition(first.element, second.element))
      .map((clip) => {
        placer.place(placer.find(clip.at), clip.duration);
        return [clip, placer.start];
      });
    cues.sort((first, second) => first[1] - second[1]);
    length = placer.duration;
    hasEndless = cues.some(([clip]) => clip.duration === Infinity);
  }

  function refresh(): void {
    isGathered = true;
    host.apply();
    onGathered();
  }

  const conductor: Conductor = {
    join(clip) {
      clips.add(clip);
      return () => {
        clips.delete(clip);
        cues = cues.filter(([other]) => other !== clip);
        conductor.redraw();
      };
    },
    // By then a spring has read its `--spring-to`, and joined.
    redraw: () => writeLater(refresh),
  };

  function apply(): void {
    host.use('conductor', 0, () => {
      conductor.redraw();
      return conductors.provide(element, conductor);
    });
    // Its members join in the microtasks after it starts.
    if (!isGathered) return;
    const before = length;
    const turns = isReversed !== options.reversed;
    const { delay } = options;
    layOut();
    isReversed = options.reversed;
    if (turns)
      player.continueFrom(
        (time) => delay + length - Math.min(locate(time, length, options)[0], length),
      );
    // Members that come after the end, as streamed ones may, still get their turn.
    else if (length > before) player.continueFrom((time) => Math.min(time, delay + before), true);
    player.apply();
  }

  // A call that comes before its members do waits for them.
  const methods = Object.entries(player.methods).map(([name, method]) => [
    name,
    () => (isGathered ? method() : gathered.then(method)),
  ]);
  return { ...player, apply, methods: Object.fromEntries(methods) };
}

export const motionSequenceEffect: Effect<typeof options, 'progress', Playable> =
  /* @__PURE__ */ defineEffect({
    tag: 'motion-sequence',
    options,
    features: FEATURES,
    needs: ['clip'],
    methods: /* @__PURE__ */ methodsNamed(...PLAYABLE_METHODS),
    channels: ['progress'],
    bare: 'trigger',
    create,
  });
