import { checkKeyword, checkObject, refuse } from '../checks/check.js';
import { isElement } from '../dom/tree/nodes.js';
import {
  assign,
  createValues,
  type Inputs,
  type OptionTable,
  type Values,
} from '../options/option.js';
import { readOption } from '../options/read-option.js';
import { createOutputs, type Effect, type EffectTable, type Handle } from './effect.js';
import { startHost } from './start.js';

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
    const channels = createOutputs<Name, Value>(effect.channels);
    const host = startHost(effect, element, readInputs(effect.options, options), {}, channels);
    return Object.assign((host.behaviour.methods ?? {}) as Methods, {
      channels,
      update(changes: Inputs<Table>) {
        readInputs(effect.options, changes, host.given);
        host.apply();
      },
      destroy: () => host.destroy(),
    });
  };
}
