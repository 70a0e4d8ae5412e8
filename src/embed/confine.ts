import { describe } from '../checks/check.js';
import { toKebabCase } from '../dom/case.js';
import type { AnyEffect } from '../runtime/effect.js';
import { isModest, MODEST_SELECTOR } from './selectors.js';

/** What confined markup may write: none of these can load anything or change the layout. */
const HARMLESS_PROPERTY =
  /^(--.*|transform|translate|rotate|scale|opacity|filter|fill|stroke|clip-path|stroke-dashoffset|offset-distance|([a-z-]+-)?color)$/i;

/** Takes out what markup that has passed a sanitiser must not be able to do. */
export function confine(
  { tag, options }: AnyEffect,
  values: Record<string, unknown>,
  warn: (message: string) => void,
): void {
  for (const [name, value] of Object.entries(values)) {
    if (!options[name].isSelector || typeof value !== 'string' || isModest(value)) continue;
    warn(`${name} is ${describe(value)}, but in a data attribute must be ${MODEST_SELECTOR}.`);
    delete values[name];
  }
  const isClock = tag === 'motion-clock';
  for (const name of ['name', 'velocityName']) {
    if (!Object.hasOwn(values, name) || (!isClock && HARMLESS_PROPERTY.test(`${values[name]}`)))
      continue;
    const accepted = isClock
      ? 'left out'
      : 'a custom, transform, opacity, filter or colour property, or clip-path, stroke-dashoffset or offset-distance';
    warn(
      `${toKebabCase(name)} is ${describe(values[name])}, but in a data attribute must be ${accepted}.`,
    );
    delete values[name];
  }
}
