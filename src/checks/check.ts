/** A value as a message shows it: short, and with text in quotes. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value.slice(0, 80)}"`;
  if (Array.isArray(value)) return `[${value.slice(0, 8).map(describe).join(', ')}]`;
  return Object(value) === value ? `of type ${typeof value}` : String(value);
}

/** Throws an error that names an argument, what it is, and what it may be. */
export function refuse(name: string, value: unknown, accepted: string): never {
  const Kind = typeof value === 'number' ? RangeError : TypeError;
  throw new Kind(`${name} is ${describe(value)}, but must be ${accepted}.`);
}

export function warn(message: string): void {
  console.warn(`Springwire: ${message}`);
}

export function checkFunction<T>(name: string, value: T): T {
  return typeof value === 'function' ? value : refuse(name, value, 'a function');
}

export function checkObject<T>(name: string, value: T): T {
  return value && typeof value === 'object' ? value : refuse(name, value, 'an object');
}

export function checkArray<T>(name: string, value: T): T {
  return Array.isArray(value) ? value : refuse(name, value, 'an array');
}

export function checkKeyword<K extends string>(
  name: string,
  value: unknown,
  keywords: readonly K[],
): K {
  if (keywords.includes(value as K)) return value as K;
  return refuse(name, value, `one of ${keywords.join(', ')}`);
}
