import type { Stop } from '../dom/subscriptions.js';
import { Context } from '../dom/tree/context.js';
import type { atOption } from '../options/at.js';
import type { HostOf } from '../runtime/host.js';

/** A tag's motion, as a sequence plays it. */
export interface Clip {
  element: Element;
  at?: string | number;
  duration: number;
  /** Below 0 it has not begun. `isPlaying` is false while the sequence is scrubbed or at rest. */
  seek(ms: number, isPlaying: boolean): void;
}

export interface Conductor {
  join(clip: Clip): Stop;
  redraw(): void;
}

export const conductors = /* @__PURE__ */ new Context<Conductor>();

/** Hands the host's motion to the sequence around it, and tells whether there is one. */
export function useConductor(
  host: HostOf<typeof atOption>,
  measure: () => number,
  seek: Clip['seek'],
): boolean {
  const { element, options } = host;
  const conductor = conductors.above(element);
  if (!conductor) return false;
  const duration = measure();
  host.use('sequence', [conductor, options.at, duration], () =>
    conductor.join({ element, at: options.at, duration, seek }),
  );
  conductor.redraw();
  return true;
}
