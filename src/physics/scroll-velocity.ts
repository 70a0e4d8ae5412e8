import { clamp } from './math.js';

export interface ScrollResponse {
  dampening: number;
  friction: number;
  attraction: number;
  threshold: number;
  maxVelocity: number;
}

export const FRAME_AT_60_HZ = 1000 / 60;

/**
 * The scroll velocity `delta` ms later, given the `speed` of scrolling in px a 60 Hz frame.
 * It sums the frames that 60 Hz would have had, so every refresh rate gives the same result.
 */
export function nextScrollVelocity(
  velocity: number,
  speed: number,
  delta: number,
  { dampening, friction, attraction, threshold, maxVelocity }: ScrollResponse,
): number {
  const kept = friction * attraction;
  const frames = delta / FRAME_AT_60_HZ;
  const gain = kept === 1 ? frames : (kept * (1 - kept ** frames)) / (1 - kept);
  const next = velocity * kept ** frames + dampening * speed * gain;
  return !speed && Math.abs(next) < threshold ? 0 : clamp(next, -maxVelocity, maxVelocity);
}
