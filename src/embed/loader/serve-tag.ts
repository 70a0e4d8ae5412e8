import { elementFor } from '../../runtime/effect-element.js';
import type { Effect } from '../../runtime/effect.js';
import { register, type TagClass } from '../../runtime/register.js';
import type { Parts, TagName } from './catalogue.js';

/** Defines a tag. One whose class has members of its own comes as that class. */
export function serve(tag: string, parts: Parts): void {
  const code = parts[tag as TagName] as Effect | TagClass;
  register(typeof code === 'function' ? code : elementFor(code));
}
