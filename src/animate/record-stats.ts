import { playing } from '../frame/clock.js';
import { cancelFrame, frame, type FrameData } from '../frame/loop.js';

export interface Stats {
  frames: number;
  /** The ms between frames. */
  frameTime: { min: number; mean: number; max: number };
  /** How many motions were seen running in each place. */
  animations: { mainThread: number; compositor: number };
}

/** Starts recording, which keeps the frame loop awake. Returns the function that stops and reports. */
export function recordStats(): () => Stats {
  /** Each motion, and whether it was ever on the compositor. */
  const seen = new Map<object, boolean>();
  let [frames, total, min, max] = [0, 0, Infinity, 0];

  function count(): void {
    for (const playhead of playing)
      seen.set(playhead, playhead.isOffloaded || !!seen.get(playhead));
  }

  function record({ delta }: FrameData): void {
    frames++;
    total += delta;
    min = Math.min(min, delta);
    max = Math.max(max, delta);
    count();
  }

  frame.read(record, true);
  return () => {
    cancelFrame(record);
    count();
    const compositor = [...seen.values()].filter(Boolean).length;
    return {
      frames,
      frameTime: { min: frames && min, mean: frames && total / frames, max },
      animations: { mainThread: seen.size - compositor, compositor },
    };
  };
}
