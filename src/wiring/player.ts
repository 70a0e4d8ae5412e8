import { isLoaded } from '../dom/tree/load.js';
import type { atOption } from '../options/common.js';
import type { followOptions, playOptions } from '../options/value.js';
import { clamp } from '../physics/math.js';
import type { HostOf } from '../runtime/host.js';
import { Playback } from '../values/playback.js';
import { useConductor } from './conductor.js';
import { useFollow } from './follow.js';
import { useTrigger, type Playable } from './trigger.js';

type PlayerHost = HostOf<typeof playOptions & typeof followOptions & typeof atOption>;

export interface Score {
  /** The ms of all its runs, with their delays. */
  duration(): number;
  /** At `Infinity` it shows its end. */
  render(time: number, isPlaying: boolean): void;
  /** Shows one run at a share of its length. */
  scrub(progress: number): void;
}

export interface Player {
  apply(): void;
  destroy(): void;
  methods: Playable;
  /** Holds it without a change of state, while it cannot be seen. */
  setAsleep(isAsleep: boolean): void;
  isScrubbed(): boolean;
  /** Once it has started, plays on from the time that `move` gives for its present one. */
  continueFrom(move: (time: number) => number, onlyIfFinished?: boolean): void;
}

/** Plays a score as a tag's options say: by a sequence, by what it follows, or by its trigger. */
export function createPlayer(host: PlayerHost, score: Score): Player {
  let hasStarted = false;
  let isPaused = false;
  let isStopped = false;
  let isAsleep = false;
  let isDriven = false;
  let followed: (() => number | string) | undefined;

  const playback = new Playback({
    get duration() {
      return score.duration();
    },
    render: (time) => score.render(time, playback.isRunning),
    onPlay: () => host.setMoving(true),
    onEnd: () => host.setMoving(false),
  });
  const { playhead } = playback;
  const isEndless = (): boolean => score.duration() === Infinity;

  function pace(): void {
    if (!playback.isRunning) return;
    if (host.isReduced && isEndless()) {
      playback.time = 0;
      playback.stop();
    } else if (host.isReduced) playback.complete();
    else if (isPaused || isAsleep) playback.pause();
    else playback.play();
  }

  function start(): void {
    hasStarted = true;
    isStopped = false;
    if (isDriven || host.isOff) return;
    playback.play();
    if (playback.isRunning) playback.render();
    pace();
  }

  const scrub = (): void => score.scrub(clamp(parseFloat(`${followed?.()}`) || 0));

  function seek(ms: number, isPlaying: boolean): void {
    score.render(Math.max(ms, 0), isPlaying);
    host.setMoving(isPlaying && ms >= 0 && ms < score.duration());
  }

  function apply(): void {
    const { follow, paused } = host.options;
    host.use('paused', paused, () => void (isPaused = paused));
    followed = host.isOff ? undefined : useFollow(host, scrub, true);
    // A source that never comes must not leave the first value, often an unseen one, for good.
    const isScrubbed = !!followed || (!!follow && !isLoaded());
    isDriven = !host.isOff && (isScrubbed || useConductor(host, score.duration, seek));
    if (host.isOff || isDriven) {
      playback.stop();
      if (host.isOff) score.render(isEndless() ? 0 : Infinity, false);
      else if (isScrubbed) scrub();
      return;
    }

    playhead.clock = host.clock;
    // A run that is over stays at its end, wherever that now is. An endless one was only held.
    if (hasStarted && !isStopped && !playback.isRunning) {
      if (!isEndless()) playhead.time = score.duration();
      else if (!host.isReduced) start();
    }
    useTrigger(host, hasStarted, start);
    if (hasStarted) playback.render();
    else score.render(0, false);
    pace();
  }

  return {
    apply,
    destroy: () => playback.stop(),
    isScrubbed: () => !!followed,
    continueFrom(move, onlyIfFinished) {
      if (!hasStarted || (onlyIfFinished && (playback.isRunning || isStopped))) return;
      playhead.time = move(playhead.time);
      start();
    },
    setAsleep(value) {
      isAsleep = value;
      pace();
    },
    methods: {
      play() {
        isPaused = false;
        start();
        return playback.finished;
      },
      pause() {
        isPaused = true;
        pace();
      },
      stop() {
        isStopped = true;
        playback.stop();
      },
      finish() {
        hasStarted = true;
        isStopped = isEndless();
        if (!isDriven) playback.complete();
      },
    },
  };
}
