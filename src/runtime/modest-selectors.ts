// What a selector from a stranger may ask. It must be quick, and tell nothing of the page outside.
import { describe } from '../checks/check.js';
import type { OptionTable } from '../options/option.js';
import type { Confinement } from './effect.js';

const MODEST_SELECTOR =
  'a simple selector: at most 6 parts and 300 characters, and only :not(), :is(), :where() and :has() of single elements';

const LONGEST = 300;
const MOST_COMPOUNDS = 6;
/** None of these looks beyond an element, its siblings and what is inside it. */
const PSEUDO_CLASS =
  /^:(not|is|where|has|empty|checked|defined|hover|active|focus(-within|-visible)?|(nth-last|nth|first|last|only)-(child|of-type))$/i;
const SCOPE = /^:scope(?=[\s>]|$)/i;

const blank = (text: string): string => '_'.repeat(text.length);

/** The selector with all that is mere text blanked out, so that its structure can be read. */
function structureOf(selector: string): string {
  return selector
    .replace(/\\[\da-f]{1,6}\s?|\\.|"[^"\\]*"|'[^'\\]*'/gi, blank)
    .replace(/\[[^[\]"']*\]/g, (text) => `.${blank(text.slice(1))}`)
    .replace(/(?<=:nth-[a-z-]+)\(([\dn+\-\s]*|odd|even)\)/gi, (text) => `.${blank(text.slice(1))}`);
}

/** Blanks out the arguments that name single elements, two levels deep. */
function withoutArguments(structure: string): string {
  const single = /(?<=:(?:not|is|where|has))\(\s*>?\s*[^\s>+~(),]+(\s*,\s*[^\s>+~(),]+)*\s*\)/gi;
  const hide = (text: string): string => `.${blank(text.slice(1))}`;
  return structure.replace(single, hide).replace(single, hide);
}

/** Each selector of a list, with its structure. */
function alternativesOf(selector: string): [text: string, structure: string][] {
  let start = 0;
  return withoutArguments(structureOf(selector))
    .split(',')
    .map((structure) => {
      const text = selector.slice(start, (start += structure.length + 1) - 1);
      const lead = structure.length - structure.trimStart().length;
      return [text.slice(lead), structure.trim()];
    });
}

function isModest(selector: string): boolean {
  if (selector.length > LONGEST) return false;
  const pseudoClasses = alternativesOf(selector)
    .map(([text]) => structureOf(text).replace(SCOPE, ''))
    .join();
  const alternatives = alternativesOf(selector).map(([, structure]) => structure);
  return (
    (pseudoClasses.match(/:[^:.#()\s>+~,]*/g) ?? []).every((name) => PSEUDO_CLASS.test(name)) &&
    alternatives.every(
      (structure) =>
        !/[()[\]"'/&\\]/.test(structure) && structure.split(/[\s>+~]+/).length <= MOST_COMPOUNDS,
    )
  );
}

/** Anchors a selector to its element, so that no part of it is matched against what is outside. */
export function inside(selector: string): string {
  return alternativesOf(selector)
    .flatMap(([text, structure]) => {
      if (SCOPE.test(structure)) return text;
      // `.card img` may name the element itself first.
      const first = /^[^\s>+~:]+(?=\s*>|\s+[^\s+~])/.exec(structure)?.[0];
      const fromSelf =
        first && `:scope:is(${text.slice(0, first.length)})${text.slice(first.length)}`;
      return [`:scope ${text}`, ...(fromSelf ? [fromSelf] : [])];
    })
    .join();
}

/** A selector may leave its element if it names others only by id, class, tag or one of our `tags`. */
export function mayLeave({ tags }: Confinement, selector: string): boolean {
  const ourAttribute = new RegExp(`\\[data-(${tags.join('|')})\\]`, 'gi');
  return !/[[:+~]/.test(selector.replace(/\\./g, '_').replace(ourAttribute, ''));
}

/** Warns of each selector that is not modest, and gives the names of those options. */
export function immodestAmong(
  table: OptionTable,
  values: object,
  warn: (message: string) => void,
): string[] {
  return Object.entries(values).flatMap(([name, value]) => {
    if (!table[name].isSelector || typeof value !== 'string' || isModest(value)) return [];
    warn(`${name} is ${describe(value)}, but in a data attribute must be ${MODEST_SELECTOR}.`);
    return name;
  });
}
