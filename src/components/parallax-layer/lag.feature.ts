// A layer that trails its place by a spring or a tween.
import type { HostOf } from '../../runtime/host.js';
import { Movers } from '../../runtime/movers.js';
import { settingsOf } from '../../runtime/settings.js';

export type Lag = Movers<'offset'>;

/** Starts, keeps or ends a layer's lag, as its options now ask. */
function use(
  host: HostOf,
  isStill: boolean,
  current: Lag | undefined,
  onMove: (offset: number) => void,
): Lag | undefined {
  if (isStill || !Object.keys(settingsOf(host)).length) return void current?.stop();
  current?.apply();
  const movers: Lag =
    current ?? new Movers(host, ['offset'], () => onMove(movers.each.offset.value));
  return movers;
}

export const lag = { use };

declare module '../../dom/feature-registry.js' {
  interface Features {
    lag: typeof lag;
  }
}
