// The block attribute `springwire`. It is a stored format, so what we do not know is kept.
import { PARALLAX, REVEAL } from './tags.js';

export type Options = Record<string, unknown>;
/** From tag names to their options. Anyone may have typed it. */
export type Settings = Record<string, unknown>;

/** A change that the panel makes to each selected block. */
export type Edit = (settings: Settings | undefined) => Settings | undefined;

const isRecord = (value: unknown): value is Options =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A tag's options, or nothing if the block does not use it. */
export function optionsOf(settings: Settings | undefined, tag: string): Options | undefined {
  const entry = settings?.[tag];
  // WordPress saves `{}` as `[]`.
  if (Array.isArray(entry)) return entry.length ? undefined : {};
  return isRecord(entry) ? entry : undefined;
}

const withoutUnset = (record: Options): Options =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined));

/** Changes some options of a tag, or with no changes removes it. An unset option is removed. */
export function change(
  settings: Settings | undefined,
  tag: string,
  changes: Options | undefined,
): Settings | undefined {
  const entry = changes && withoutUnset({ ...optionsOf(settings, tag), ...changes });
  const changed = withoutUnset({ ...settings, [tag]: entry });
  return Object.keys(changed).length ? changed : undefined;
}

export const isSameMotion = (first: unknown, second: unknown): boolean =>
  JSON.stringify(first) === JSON.stringify(second);

/** For a block that comes out of one with motion. Its own effects win, and nothing is left to stagger. */
export function inherit(outer: Settings | undefined, own: Settings | undefined): Settings | undefined {
  const whole = optionsOf(outer, REVEAL) ? change(outer, REVEAL, { stagger: undefined }) : outer;
  return whole && isRecord(whole) ? { ...whole, ...own } : own;
}

export const followsScrolling = (effects: Record<string, Options | undefined>): boolean =>
  !!effects[PARALLAX] || Object.values(effects).some((options) => options?.scrub);
