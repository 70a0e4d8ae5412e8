import { between, checkCount } from '../checks/numbers.js';
import type { ControllerOptions } from './controller-types.js';
import { Controller } from './controller.js';

/** Controllers that each follow the one before: start the first or, with `reverse`, the last. */
export function trail<Values extends object>(
  count: number,
  initial: Values,
  { reverse, ...defaults }: ControllerOptions<NoInfer<Values>> = {},
): Controller<Values>[] {
  between(0, 1e6)('count', checkCount('count', count));
  const controllers: Controller<Values>[] = [];
  while (controllers.length < count) {
    controllers.push(new Controller<Values>(controllers.at(-1)?.springs ?? initial, defaults));
  }
  return reverse ? controllers.reverse() : controllers;
}
