// `data-reveal-defaults`: options for all the reveals inside an element.
import { features, isAwaited } from '../../dom/feature-registry.js';
import { native } from '../../dom/native.js';
import { MOTION_TAG, OFF, REVEAL_DEFAULTS } from '../../dom/tree/marks.js';
import { findUp, parentOf } from '../../dom/tree/nodes.js';
import type { Kind, OptionTable } from '../../options/option.js';
import { isPunctuated, readMarkup, scansOf } from '../../options/read-markup.js';
import type { AnyEffect } from '../../runtime/effect.js';
import { warnOnce } from '../../runtime/warnings.js';

/** These say what one reveal is, and so make no sense for many. */
const OWN_ONLY = ['stagger', 'name', 'target', 'at'];
/** Reveals or text reveals take these, but not both. */
const OF_ONE_KIND = ['exit', 'by', 'scrub', 'offset'];
const IGNORED: Kind<unknown> = { accepts: '', parse: (value) => value };

/** As defaults, these are for text alone. */
const OF_TEXT = ['scrub', 'offset'];

type Reveals = Pick<AnyEffect, 'tag' | 'options'>;

/** By each kind of reveal, what it last made of each element's attribute. */
const readings = new Map<string, WeakMap<Element, { key: string; values: object }>>();

function parse({ tag, options }: Reveals, holder: Element, text: string): object {
  const names = new Set([...Object.keys(options), ...OF_ONE_KIND]);
  const table: OptionTable = {};
  const values: Record<string, unknown> = {};
  for (const name of names) if (!OWN_ONLY.includes(name)) table[name] = options[name] ?? IGNORED;
  const warn = (message: string): void => warnOnce(holder, tag, message);
  if (isPunctuated(text) && isAwaited('pairs')) return values;
  readMarkup(text, { attribute: REVEAL_DEFAULTS, table, bare: 'preset', warn }, values);
  return Object.fromEntries(
    Object.entries(values).filter(
      ([name]) => name in options && !(tag === MOTION_TAG && OF_TEXT.includes(name)),
    ),
  );
}

/** The nearest ones win, and what a script gave to `scan` comes last. */
function around(element: Element, given: object, reveals: Reveals): object {
  const read = readings.get(reveals.tag) ?? new WeakMap();
  let found = {};
  readings.set(reveals.tag, read);
  findUp(parentOf(element), (holder) => {
    const text = native(holder).getAttribute(REVEAL_DEFAULTS);
    if (text === null || native(holder).closest(OFF)) return;
    // Under the loader it is read again, once the code that it takes has come.
    const key = `${text} ${Object.keys(features).length}`;
    if (read.get(holder)?.key !== key)
      read.set(holder, { key, values: parse(reveals, holder, text) });
    found = { ...read.get(holder)!.values, ...found };
  });
  const ofScans = reveals.tag === MOTION_TAG ? (scansOf.get(given) ?? []) : [];
  return Object.assign({}, ...ofScans, found);
}

export const defaults = { around };

declare module '../../dom/feature-registry.js' {
  interface Features {
    defaults: typeof defaults;
  }
}
