// What the panel offers, read from the tags' own tables.
import { __ } from '@wordpress/i18n';
import { builtInNames } from '../../../src/components/reveal-on-view/built-in.js';
import { options as parallax } from '../../../src/components/parallax-layer/options.js';
import { options as reveal } from '../../../src/components/reveal-on-view/options.js';
import { options as text } from '../../../src/components/reveal-text/options.js';
import { options as counter } from '../../../src/components/tween-value/options.js';
import type { OptionTable } from '../../../src/options/option.js';
import { readOption } from '../../../src/options/read-option.js';
import type { Options } from './settings.js';
import { COUNTER, PARALLAX, REVEAL, TEXT } from './tags.js';

export const TABLES = { [REVEAL]: reveal, [TEXT]: text, [COUNTER]: counter, [PARALLAX]: parallax };

export const PRESETS = builtInNames();
export const PIECES = text.by.accepts.replace('one of ', '').split(', ');

/** A stored option as its tag would read it, or nothing if it is unset or wrong. */
export function read<Table extends OptionTable, Name extends keyof Table & string>(
  table: Table,
  options: Options | undefined,
  name: Name,
): Table[Name]['default'] | undefined {
  return readOption(table[name], name, options?.[name], () => {});
}

export const USUAL_STAGGER = read(reveal, { stagger: true }, 'stagger');

/** Only for translation: a choice that is missing here shows under its own name. */
const LABELS = new Map([
  ['blur-in', __('Blur in', 'springwire')],
  ['fade', __('Fade', 'springwire')],
  ['fade-down', __('Fade down', 'springwire')],
  ['fade-left', __('Fade left', 'springwire')],
  ['fade-right', __('Fade right', 'springwire')],
  ['fade-up', __('Fade up', 'springwire')],
  ['flip-down', __('Flip down', 'springwire')],
  ['flip-left', __('Flip left', 'springwire')],
  ['flip-right', __('Flip right', 'springwire')],
  ['flip-up', __('Flip up', 'springwire')],
  ['rise', __('Rise', 'springwire')],
  ['scale-in', __('Scale in', 'springwire')],
  ['slide-left', __('Slide from the left', 'springwire')],
  ['slide-right', __('Slide from the right', 'springwire')],
  ['wipe-down', __('Wipe down', 'springwire')],
  ['wipe-left', __('Wipe left', 'springwire')],
  ['wipe-right', __('Wipe right', 'springwire')],
  ['wipe-up', __('Wipe up', 'springwire')],
  ['zoom-in', __('Zoom in', 'springwire')],
  ['zoom-out', __('Zoom out', 'springwire')],
  ['sw-hover-lift', __('Lift', 'springwire')],
  ['sw-hover-grow', __('Grow', 'springwire')],
  ['sw-hover-tilt', __('Tilt', 'springwire')],
  ['sw-hover-magnetic', __('Magnetic', 'springwire')],
  ['words', __('By words', 'springwire')],
  ['lines', __('By lines', 'springwire')],
  ['letters', __('By letters', 'springwire')],
]);

/** None, the names, and the present value if it is another, such as a theme's own preset. */
export function menuOf(names: string[], present: string): { value: string; label: string }[] {
  return [...new Set(['', ...names, present])].map((value) => ({
    value,
    label: value ? (LABELS.get(value) ?? value) : __('None', 'springwire'),
  }));
}
