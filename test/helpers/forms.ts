// Starts an effect in each of its three forms, so that one test covers them all.
import '../../src/define.js';
import * as springwire from '../../src/index.js';
import { frames, mountParts } from './page.js';

export const FORMS = ['tag', 'data', 'function'] as const;

const stops: (() => void)[] = [];
afterEach(() => stops.splice(0).forEach((stop) => stop()));

/** Markup in which each `<x-x>` has become the effect's element in this form. */
export function inForm(form: string, tag: string, markup: string, options = {}) {
  const pairs = Object.entries(options);
  const opening = {
    tag: `${tag} ${pairs.map(([name, value]) => `${name}="${value}"`).join(' ')}`,
    data: `div data-${tag}="${pairs.map((pair) => pair.join(': ')).join('; ')}"`,
    function: 'div data-called',
  }[form];
  return markup
    .replaceAll('<x-x', `<${opening}`)
    .replaceAll('</x-x', `</${form === 'tag' ? tag : 'div'}`);
}

/** Mounts and starts `inForm`, and gives the elements that have an id, by that id. */
export async function mountForm(form: string, tag: string, markup: string, options = {}) {
  const parts = await mountParts(inForm(form, tag, markup, options));
  const start = springwire[tag.replace(/-(.)/g, (_, letter) => letter.toUpperCase())];
  stops.push(springwire.scan(parts.root).destroy);
  for (const element of parts.root.querySelectorAll('[data-called]'))
    stops.push(start(element, options).destroy);
  await frames();
  return parts;
}
