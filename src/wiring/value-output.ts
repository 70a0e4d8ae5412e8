import type { Option } from '../options/option.js';
import type { valueOptions } from '../options/value.js';
import { round } from '../physics/math.js';
import type { HostOf } from '../runtime/host.js';
import { createMapping, type Mapping } from './mapping.js';
import { createNumberFormat, formatText } from './number-text.js';
import { useContent } from './content-turn.js';
import { ShownText } from './shown-text.js';

export type Value = number | string;
type ValueHost = HostOf<typeof valueOptions & { name: Option<string> }>;

/** The options in which either tag may be given the values that it passes through. */
interface Stops {
  output?: Value[];
  values?: Value[];
  from?: Value;
  to?: Value;
}

/** What a value tag does with its value: maps it, writes it, and may show it as text. */
export class ValueOutput {
  readonly #host: ValueHost;
  #map!: Mapping;
  #text?: ShownText;
  #format?: Intl.NumberFormat;

  constructor(host: ValueHost) {
    this.#host = host;
  }

  /** With `hasOwnText`, the effect shows the text itself. */
  apply(hasOwnText = false): void {
    const host = this.#host;
    const { name, range, output, extrapolate, decimals, grouping } = host.options;
    const text = host.options.text && !hasOwnText;
    host.useProperty('name', name);
    host.use('mapping', [range, output, extrapolate], () => void (this.#map = createMapping(host)));
    this.#format = text ? createNumberFormat(host.element, decimals, grouping) : undefined;
    if (!text) return;
    if (host.adapter.shadow) host.useStyles('inline', ':host{display:inline-block}');
    const shown = (this.#text ??= new ShownText());
    if (useContent(host, 'text is not shown')) host.use('text', 0, () => shown.show(host));
  }

  cssOf(value: Value): string {
    const mapped = this.#map(value);
    return `${typeof mapped === 'number' ? round(mapped, 6) : mapped}`;
  }

  write(value: Value): void {
    this.#host.write(this.#host.options.name, this.cssOf(value));
    if (!this.#format) return;
    const { output, values, from, to } = this.#host.options as Stops;
    this.#text!.set(formatText(this.#map(value), this.#format, output ?? values ?? [from, to]));
  }
}
