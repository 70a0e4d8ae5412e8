import { canOffload, trace } from '../../dom/styles/compositor.js';
import type { HostOf } from '../../runtime/host.js';
import type { Mover } from '../../values/mover.js';
import type { Value, ValueOutput } from '../../wiring/value-output.js';
import type { options } from './options.js';

/**
 * Hands a spring's path to the compositor if that can run it, and else takes it back.
 * A follower's path changes on every frame, so it stays with us.
 */
export function offload(
  host: HostOf<typeof options>,
  { path, playhead }: Mover<Value>,
  output: ValueOutput,
  isFollower: boolean,
): void {
  const { name, velocityName, text, extrapolate, output: stops } = host.options;
  const isFixed = path && !isFollower && !velocityName && !text && canOffload(name, 1);
  const duration = isFixed ? path.duration : 0;
  const targets = canOffload(name, duration) ? host.targets : [];
  if (!targets.length && !playhead.animations?.length) return;
  const valueAt = (time: number): string => output.cssOf(path!.seek({ time }).value);
  const isLinear = extrapolate === 'extend' && (stops?.length ?? 0) < 3;
  const motion = { duration, valueAt, curves: isLinear ? path?.curves : [] };
  playhead.handTo(targets.map((element) => trace(element, name, motion)));
}
