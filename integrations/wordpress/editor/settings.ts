// The block attribute `springwire`. It is a stored format, so what we do not know is kept.

export type Options = Record<string, unknown>;
/** From tag names to their options. Anyone may have typed it. */
export type Settings = Record<string, unknown>;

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
