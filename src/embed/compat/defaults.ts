/** An option that is `undefined` or `null` has its default. */
export function assignOptions<T extends object>(target: T, defaults: T, options?: Partial<T>): T {
  for (const name in options) target[name] = options[name] ?? defaults[name];
  return target;
}
