// The two places in which a block keeps motion: our attribute, and a hover class among its own.
import type { Block } from '@wordpress/blocks';
import { HOVER_CLASS } from '../../../src/embed/class-names.js';
import { KINDS } from '../../../src/embed/hover/kinds.js';
import { inherit, type Settings } from './settings.js';

export type Attributes = Block['attributes'];

export interface Trait<Value = unknown> {
  of(attributes: Attributes): Value | undefined;
  /** The attributes to change, for a block to have this value. */
  changes(attributes: Attributes, value: Value | undefined): Attributes;
  /** What a block gets that comes out of another. */
  inherit(outer: Value | undefined, own: Value | undefined): Value | undefined;
}

const EFFECTS: Trait<Settings> = {
  of: ({ springwire }) => springwire,
  changes: (_, springwire) => ({ springwire }),
  inherit,
};

export const HOVER_CLASSES = KINDS.map((kind) => HOVER_CLASS + kind);

const classesOf = ({ className }: Attributes): string[] => `${className ?? ''}`.split(/\s+/);

export const HOVER: Trait<string> = {
  of: (attributes) => classesOf(attributes).find((name) => HOVER_CLASSES.includes(name)),
  changes(attributes, chosen) {
    const others = classesOf(attributes).filter((name) => !HOVER_CLASSES.includes(name));
    return { className: [...others, chosen].filter(Boolean).join(' ') || undefined };
  },
  inherit: (outer, own) => own ?? outer,
};

export const TRAITS: Trait[] = [EFFECTS, HOVER];

export const hasMotion = (attributes: Attributes): boolean => TRAITS.some((trait) => trait.of(attributes));
