import type { Values } from '../options/option.js';
import { createChannels, type Adapter, type Effect, type EffectTable } from './effect.js';
import { Host } from './host.js';

/** Starts an effect on an ordinary element. */
export function startHost<Table extends EffectTable, Name extends string, Value>(
  effect: Effect<Table, Name, unknown, Value>,
  element: HTMLElement,
  values: Values<Table>,
  adapter: Adapter,
  channels = createChannels<Name, Value>(effect.channels),
): Host<Table, Name, Value> {
  const host = new Host(effect, element, values, channels, adapter);
  host.apply();
  return host;
}
