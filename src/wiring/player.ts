import { features } from '../dom/feature-registry.js';
import { isLoaded } from '../dom/tree/load.js';
import type { atOption } from '../options/at.js';
import type { followOptions, playOptions } from '../options/value.js';
import { clamp } from '../physics/math.js';
import { clockOf } from '../runtime/clock-of.js';
import type { Commands } from '../runtime/commands.js';
import type { HostOf } from '../runtime/host.js';
import { announceCommands } from '../runtime/hosts.js';
import { Playback } from '../values/playback.js';
import { useConductor } from './conductor.js';
import { useTrigger, type Playable } from './trigger.js';

type PlayerHost = HostOf<typeof playOptions & typeof followOptions & typeof atOption>;

export interface PlayerTimeline {
  /** The ms of all its runs, with their delays. */
  duration(): number;
  /** At `Infinity` it shows its end. */
  render(time: number, isPlaying: boolean): void;
  /** Shows one run at a share of its length. */
  scrub(progress: number): void;
  /** While it has this, what it follows is not a share, and comes here as it is. */
  readonly takeNumber?: (followed: number) => void;
}

export interface Player {
  apply(): void;
  destroy(): void;
  /** As its trigger would. */
  start(): void;
  methods: Playable;
  commands: Commands;
  /** Holds it without a change of state, while it cannot be seen. */
  setAsleep(isAsleep: boolean): void;
  isScrubbed(): boolean;
  /** Goes on with a run that was played so far without it. */
  takeOverAt(time: number): void;
  /** Once it has started, plays on from the time that `move` gives for its present one. */
  continueFrom(move: (time: number) => number, onlyIfFinished?: boolean): void;
}

/** Plays a timeline as a tag's options say: by a sequence, by what it follows, or by its trigger. */
export function createPlayer(host: PlayerHost, timeline: PlayerTimeline): Player {
  /** `started` lasts past the end of the run. `stopped` has been ended early, and stays as it is. */
  let state: 'waiting' | 'started' | 'stopped' = 'waiting';
  /** What moves its time. */
  let driver: 'clock' | 'follow' | 'sequence' = 'clock';
  /** Each reason for which its time stands still. */
  const holds = { paused: false, asleep: false };
  let followed: (() => number | string) | undefined;

  const playback = new Playback({
    get duration() {
      return timeline.duration();
    },
    render: (time) => timeline.render(time, playback.isRunning),
    onPlay: () => host.setMoving(true),
    onEnd: () => host.setMoving(false),
  });
  const { playhead } = playback;
  const isEndless = (): boolean => timeline.duration() === Infinity;

  function pace(): void {
    if (!playback.isRunning) return;
    if (host.isReduced && isEndless()) {
      playback.time = 0;
      playback.stop();
    } else if (host.isReduced) playback.complete();
    else if (holds.paused || holds.asleep) playback.pause();
    else playback.play();
  }

  function start(): void {
    state = 'started';
    if (driver !== 'clock' || host.isOff) return;
    playback.play();
    if (playback.isRunning) playback.render();
    pace();
  }

  function scrub(): void {
    const number = parseFloat(`${followed?.()}`) || 0;
    if (timeline.takeNumber) timeline.takeNumber(number);
    else timeline.scrub(clamp(number));
  }

  function seek(ms: number, isPlaying: boolean): void {
    timeline.render(Math.max(ms, 0), isPlaying);
    host.setMoving(isPlaying && ms >= 0 && ms < timeline.duration());
  }

  function apply(): void {
    const { follow, paused } = host.options;
    host.use('paused', paused, () => void (holds.paused = paused));
    followed = host.isOff
      ? undefined
      : features.follow?.useFollow(host, scrub, !timeline.takeNumber);
    // A source that never comes must not leave the first value, often an unseen one, for good.
    const isScrubbed = !!followed || (!!follow && !isLoaded());
    if (host.isOff) driver = 'clock';
    else if (isScrubbed) driver = 'follow';
    else driver = useConductor(host, timeline.duration, seek) ? 'sequence' : 'clock';
    if (host.isOff || driver !== 'clock') {
      playback.stop();
      if (host.isOff) timeline.render(isEndless() ? 0 : Infinity, false);
      else if (driver === 'follow') scrub();
      return;
    }

    playhead.clock = clockOf(host);
    // A run that is over stays at its end, wherever that now is. An endless one was only held.
    if (state === 'started' && !playback.isRunning) {
      if (!isEndless()) playhead.time = timeline.duration();
      else if (!host.isReduced) start();
    }
    useTrigger(host, state !== 'waiting', start);
    if (state !== 'waiting') playback.render();
    else timeline.render(0, false);
    pace();
  }

  const methods: Playable = {
    play() {
      holds.paused = false;
      announceCommands();
      start();
      return playback.finished;
    },
    pause() {
      holds.paused = true;
      announceCommands();
      pace();
    },
    stop() {
      if (state === 'started') state = 'stopped';
      playback.stop();
    },
    finish() {
      state = isEndless() ? 'stopped' : 'started';
      if (driver === 'clock') playback.complete();
    },
  };

  return {
    apply,
    start,
    destroy: () => playback.stop(),
    isScrubbed: () => !!followed,
    continueFrom(move, onlyIfFinished) {
      if (state === 'waiting' || (onlyIfFinished && (playback.isRunning || state === 'stopped')))
        return;
      playhead.time = move(playhead.time);
      start();
    },
    takeOverAt(time) {
      state = 'started';
      if (time === Infinity) return;
      playhead.time = time;
      playback.play();
    },
    setAsleep(value) {
      holds.asleep = value;
      pace();
    },
    methods,
    commands: {
      isPaused: () => holds.paused,
      play: methods.play,
      pause: methods.pause,
      replay() {
        if (driver === 'clock') playhead.time = 0;
        return methods.play();
      },
    },
  };
}
