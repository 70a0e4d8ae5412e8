// Markup that a sanitiser lets through may act only on its element, and inside it.
import { describe } from '../checks/check.js';
import { toKebabCase } from '../dom/case.js';
import type { OptionTable } from '../options/option.js';
import type { AnyEffect } from './effect.js';
import type { HostOf } from './host.js';
import { immodestAmong, inside, mayLeave } from './modest-selectors.js';
import { replaceOption } from './reread.js';

/** What confined markup may write: none of these can load anything or change the layout. */
const HARMLESS_PROPERTY =
  /^(--.*|transform|translate|rotate|scale|opacity|filter|fill|stroke|clip-path|stroke-dashoffset|offset-distance|([a-z-]+-)?color)$/i;

/** Takes out the properties that markup which has passed a sanitiser must not write. */
export function confine(
  { tag }: Pick<AnyEffect, 'tag'>,
  values: Record<string, unknown>,
  warn: (message: string) => void,
): void {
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

function check(host: HostOf<OptionTable>): void {
  const warn = (message: string): void => host.warn(message);
  confine(host, host.options, warn);
  for (const name of immodestAmong(host.effect.options, host.options, warn))
    replaceOption(host, name);
}

export const confinement = { check, inside, mayLeave };

declare module '../dom/feature-registry.js' {
  interface Features {
    confinement: typeof confinement;
  }
}
