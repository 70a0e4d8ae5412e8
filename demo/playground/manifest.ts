import manifest from '../../custom-elements.json';

export interface Attribute {
  name: string;
  description: string;
  default?: string;
  isFlag: boolean;
  keywords: string[];
}

/** Attribute text by name, as it would stand in markup. */
export type Settings = Record<string, string>;

/** These would point a tag at parts of the page outside its scene, or place it in a sequence. */
const WIRING = ['target', 'follow', 'channel', 'scroller', 'handle', 'at'];

/** A menu cannot offer every number, nor every easing. */
const isTyped = (type: string) => /number|Easing/.test(type);

const declarations = manifest.modules.flatMap((module) => module.declarations);

/** The attributes of a tag that the playground lets people set. */
export function attributesOf(tag: string): Attribute[] {
  const { attributes } = declarations.find(({ tagName }) => tagName === tag)!;
  return attributes
    .filter(({ name }) => !WIRING.includes(name))
    .map(({ type, ...attribute }) => ({
      ...attribute,
      isFlag: type.text === 'boolean',
      keywords: isTyped(type.text)
        ? []
        : [...type.text.matchAll(/'(.*?)'/g)].map(([, word]) => word),
    }));
}
