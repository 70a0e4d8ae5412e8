import { checkObject, refuse } from '../../checks/check.js';
import { native } from '../../dom/native.js';
import { isElement } from '../../dom/tree/nodes.js';
import { flag } from '../../options/kinds.js';
import { createValues, type Inputs } from '../../options/option.js';
import { readOption } from '../../options/read-option.js';
import { readInputs } from '../../runtime/function-form.js';
import type { Host } from '../../runtime/host.js';
import { startHost } from '../../runtime/start.js';
import { scrollVelocityEffect, type VelocityChannel } from './effect.js';
import { options } from './options.js';

export interface ScrollVelocityOptions extends Omit<Inputs<typeof options>, 'target'> {
  /** The element that gets the variables. @default document.body */
  target?: Element;
  /** @default true */
  writeCSSVariables?: boolean;
  /** @default true */
  respectReducedMotion?: boolean;
}

/** `<scroll-velocity>` as an object that can be started and stopped. */
export class ScrollVelocity {
  readonly #values = createValues(options);
  #isSilent = false;
  #host?: Host<typeof options, VelocityChannel>;

  constructor(given: ScrollVelocityOptions = {}) {
    this.setOptions(given);
  }

  start(): void {
    const element = (this.#values.target ??= native(document).body) as HTMLElement;
    this.#host ??= startHost(scrollVelocityEffect, element, this.#values, {
      isSilent: this.#isSilent,
    });
  }

  /** Stops listening, and takes its variables off the target. */
  stop(): void {
    this.#host?.destroy();
    this.#host = undefined;
  }

  /** The raw velocity. */
  getVelocity(): number {
    return this.#host?.channels.raw.get() ?? 0;
  }

  /** From −1 to 1. */
  getNormalizedVelocity(): number {
    return this.#host?.channels.velocity.get() ?? 0;
  }

  setOptions(changes: ScrollVelocityOptions): void {
    const { writeCSSVariables, respectReducedMotion, ...inputs } = checkObject('options', changes);
    const writes = readOption(flag, 'writeCSSVariables', writeCSSVariables);
    const respects = readOption(flag, 'respectReducedMotion', respectReducedMotion);
    if (inputs.target && !isElement(inputs.target)) refuse('target', inputs.target, 'an element');
    if (respects !== undefined) inputs.reducedMotion = respects ? undefined : 'never';
    readInputs(options, inputs, this.#values);
    if (writes !== undefined) this.#isSilent = !writes;
    if (!this.#host) return;
    if (writes === undefined && !('target' in inputs)) return this.#host.apply();
    this.stop();
    this.start();
  }
}
