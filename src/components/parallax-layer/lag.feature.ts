// A layer that trails its place by a spring or a tween.
import type { HostOf } from '../../runtime/host.js';
import { Movers } from '../../runtime/movers.js';
import { settingsOf } from '../../runtime/settings.js';

export type Lag = Movers<'offset'>;

const isAskedFor = (host: HostOf): boolean => Object.keys(settingsOf(host)).length > 0;

function create(host: HostOf, onMove: (offset: number) => void): Lag {
  const movers: Lag = new Movers(host, ['offset'], () => onMove(movers.each.offset.value));
  return movers;
}

export const lag = { create, isAskedFor };

declare module '../../dom/feature-registry.js' {
  interface Features {
    lag: typeof lag;
  }
}
