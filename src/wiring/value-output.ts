import { features } from '../dom/feature-registry.js';
import type { Option } from '../options/option.js';
import type { valueOptions } from '../options/value.js';
import { round } from '../physics/math.js';
import type { HostOf } from '../runtime/host.js';
import { useProperty, writeOutput } from '../runtime/output.js';
import type { Mapping } from './mapping.js';

export type Value = number | string;
type ValueHost = HostOf<typeof valueOptions & { name: Option<string> }>;

/** What a value tag does with its value: maps it, writes it, and may show it as text. */
export class ValueOutput {
  readonly #host: ValueHost;
  #map?: Mapping;
  #showText?: (value: Value) => void;

  constructor(host: ValueHost) {
    this.#host = host;
  }

  /** With `hasOwnText`, the effect shows the text itself. */
  apply(hasOwnText = false): void {
    const host = this.#host;
    const { name, range, output, extrapolate, text } = host.options;
    useProperty(host, 'name', name);
    host.use('mapping', [range, output, extrapolate], () => {
      this.#map = features.mixing?.createMapping(host);
    });
    this.#showText = text && !hasOwnText ? features.text?.useText(host) : undefined;
  }

  cssOf(value: Value): string {
    const mapped = this.#map?.(value) ?? value;
    return `${typeof mapped === 'number' ? round(mapped, 6) : mapped}`;
  }

  write(value: Value): void {
    writeOutput(this.#host, this.#host.options.name, this.cssOf(value));
    this.#showText?.(this.#map?.(value) ?? value);
  }
}
