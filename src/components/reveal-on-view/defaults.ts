import { native } from '../../dom/native.js';
import { OFF } from '../../dom/tree/marks.js';
import { findUp, parentOf } from '../../dom/tree/nodes.js';
import { REVEAL_DEFAULTS } from '../../dom/tree/surroundings.js';
import type { Kind, OptionTable } from '../../options/option.js';
import { readMarkup } from '../../options/read-markup.js';
import { warnOnce } from '../../runtime/warnings.js';

/** These say what one reveal is, and so make no sense for many. */
const OWN_ONLY = ['stagger', 'name', 'target', 'at'];
/** Reveals or text reveals take these, but not both. */
const OF_ONE_KIND = ['exit', 'by', 'scrub', 'offset'];
const IGNORED: Kind<unknown> = { accepts: '', parse: (value) => value };

/** Gives the function that reads the `data-reveal-defaults` around an element, for these options. */
export function defaultsFor(tag: string, options: OptionTable): (element: Element) => object {
  const read = new WeakMap<Element, { text: string; values: object }>();

  function parse(holder: Element, text: string): object {
    const names = new Set([...Object.keys(options), ...OF_ONE_KIND]);
    const table: OptionTable = {};
    const values: Record<string, unknown> = {};
    for (const name of names) if (!OWN_ONLY.includes(name)) table[name] = options[name] ?? IGNORED;
    const warn = (message: string): void => warnOnce(holder, tag, message);
    readMarkup(text, { attribute: REVEAL_DEFAULTS, table, bare: 'preset', warn }, values);
    return Object.fromEntries(Object.entries(values).filter(([name]) => name in options));
  }

  return (element) => {
    let defaults = {};
    findUp(parentOf(element), (holder) => {
      const text = native(holder).getAttribute(REVEAL_DEFAULTS);
      if (text === null || native(holder).closest(OFF)) return;
      if (read.get(holder)?.text !== text) read.set(holder, { text, values: parse(holder, text) });
      defaults = { ...read.get(holder)!.values, ...defaults };
    });
    return defaults;
  };
}
