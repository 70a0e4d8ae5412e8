import type { Settings } from './manifest.js';
import { attributesOf } from './manifest.js';
import { initialSettings, tags } from './scene.js';

export interface Choice {
  tag: string;
  settings: Settings;
}

/** Only a known tag and its known attributes are taken, and only ever as attribute text. */
export function readAddress(): Choice {
  const query = new URLSearchParams(location.search);
  const tag = query.get('tag') ?? '';
  if (!tags.includes(tag)) return { tag: tags[0], settings: initialSettings(tags[0]) };
  const given = attributesOf(tag).filter(({ name }) => query.has(name));
  return { tag, settings: Object.fromEntries(given.map(({ name }) => [name, query.get(name)!])) };
}

export function writeAddress({ tag, settings }: Choice): void {
  history.replaceState(null, '', `?${new URLSearchParams({ tag, ...settings })}`);
}
