const fold = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');

/** The name that `text` spells exactly, else the one it spells but for case and separators. */
export function matchKeyword<K extends string>(text: string, names: readonly K[]): K | undefined {
  return names.find((name) => name === text) ?? names.find((name) => fold(name) === fold(text));
}

export function lookUp<T>(table: Readonly<Record<string, T>>, text: string): T | undefined {
  const name = matchKeyword(text, Object.keys(table));
  return name === undefined ? name : table[name];
}
