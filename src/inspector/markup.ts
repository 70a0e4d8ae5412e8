// Options as text again.
import { toKebabCase } from '../dom/case.js';
import { native } from '../dom/native.js';
import type { Entry } from './entries.js';
import { mendsOf } from './mends.js';

/** Nothing for what only a script can give, such as an element or a function. */
export function textOf(value: unknown): string | undefined {
  if (value === Infinity) return 'infinite';
  if (Array.isArray(value)) return value.join(value.join('').includes(',') ? ' | ' : ', ');
  return value === undefined || Object(value) === value ? undefined : `${value}`;
}

const ENTITIES: Record<string, string> = { '&': 'amp', '"': 'quot', '<': 'lt', '>': 'gt' };

const attribute = (name: string, text: string): string =>
  text ? `${name}="${text.replace(/[&"<>]/g, (sign) => `&${ENTITIES[sign]};`)}"` : name;

/** In `style`, what the author wrote cannot be told from what effects have. */
const WRITTEN_BY_US = /^(style|data-(sw-.*|moving|revealed|dragging|leaving|direction|unmatched))$/;

export const leavesOutStyle = ({ element, form, host }: Entry): boolean =>
  form === 'tag' && [...native(element).style].some((name) => !(host && name in host.variables));

/** A tag's start tag, or for the other forms the `data-*` attribute, with its slips mended. */
export function markupOf(entry: Entry): string {
  const { element, effect, form, given } = entry;
  const mends = mendsOf(entry);
  const values = { ...given };
  for (const { name, value } of mends) if (value !== undefined) values[name] = value;
  const pairs = Object.entries(values).flatMap(([name, value]) => {
    const text = value === true ? '' : textOf(value);
    return text === undefined ? [] : [[toKebabCase(name), text] as const];
  });
  if (form !== 'tag') {
    const text = pairs.map(([name, text]) => (text ? `${name}: ${text}` : name)).join('; ');
    return attribute(`data-${effect.tag}`, text);
  }
  const options = Object.keys(effect.options).map(toKebabCase);
  const own = [...native(element).attributes]
    .filter(({ name }) => !options.includes(name) && !WRITTEN_BY_US.test(name))
    .filter(({ name }) => !mends.some(({ wrong }) => wrong === name))
    .map(({ name, value }) => [name, value] as const);
  const attributes = [...own, ...pairs].map(([name, text]) => attribute(name, text));
  return `<${[effect.tag, ...attributes].join(' ')}>`;
}
