import { checkKeyword, checkObject, refuse } from '../checks/check.js';
import { senseByEvents } from '../dom/styles/event-sensor.js';
import { adoptForMarker } from '../dom/styles/marker-styles.js';
import { coverContent } from '../dom/styles/text-cover.js';
import { stopAll, type Stop } from '../dom/subscriptions.js';
import { isElement, rootOf } from '../dom/tree/nodes.js';
import {
  assign,
  createValues,
  readOption,
  type Inputs,
  type OptionTable,
  type Values,
} from '../options/option.js';
import {
  createChannels,
  type Adapter,
  type Effect,
  type EffectTable,
  type Handle,
} from './effect.js';
import { Host, type HostOf } from './host.js';
import { offerChannels } from './offers.js';

function addStylesByMarker(host: HostOf, name: string, css: string): Stop {
  const marker = `data-sw-${name}`;
  return stopAll(adoptForMarker(rootOf(host.element), marker, css), host.mark(marker));
}

/** Starts an effect on an ordinary element. */
export function startHost<Table extends EffectTable, Name extends string, Value>(
  effect: Effect<Table, Name, unknown, Value>,
  element: HTMLElement,
  values: Values<Table>,
  adapter?: Partial<Adapter>,
): Host<Table, Name, Value> {
  const channels = createChannels<Name, Value>(effect.channels);
  const onDestroy = offerChannels(element, channels);
  const host = new Host(effect, element, values, channels, {
    addStyles: addStylesByMarker,
    sensor: senseByEvents,
    coverContent,
    onDestroy,
    ...adapter,
  });
  host.apply();
  return host;
}

/** Reads a script's options into `values`. If one is bad it throws, and none is changed. */
export function readInputs<Table extends OptionTable>(
  table: Table,
  inputs: Inputs<Table>,
  values = createValues(table),
): Values<Table> {
  const read = Object.entries(checkObject('options', inputs)).map(([name, input]) => {
    const option = table[checkKeyword('The name of an option', name, Object.keys(table))];
    return [name, readOption(option, name, input)] as const;
  });
  for (const [name, value] of read) assign(values, name, value);
  return values;
}

/** An effect as the function that scripts call. */
export function asFunction<
  Table extends EffectTable,
  Name extends string,
  Methods extends object,
  Value,
>(
  effect: Effect<Table, Name, Methods, Value>,
): (element: Element, options?: Inputs<Table>) => Handle<Table, Name, Methods, Value> {
  return (element, options = {}) => {
    if (!isElement(element)) refuse('element', element, 'an element');
    const host = startHost(effect, element, readInputs(effect.options, options));
    return Object.assign((host.behaviour.methods ?? {}) as Methods, {
      channels: host.channels,
      update(changes: Inputs<Table>) {
        readInputs(effect.options, changes, host.options);
        host.apply();
      },
      destroy: () => host.destroy(),
    });
  };
}
