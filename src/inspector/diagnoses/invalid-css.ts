// Values that the browser drops without a word.
import { native } from '../../dom/native.js';
import { parentOf } from '../../dom/tree/nodes.js';
import { splitTopLevel } from '../../options/text.js';
import type { Entry } from '../entries.js';
import { isReveal } from '../wording.js';
import { inlineStyleOf, reads, treeOf, type PageStyles } from './page-styles.js';
import { doesStyle } from './selectors.js';

const UNITS = ['px', 'deg'];
const INNERMOST_VAR = /var\(\s*(--[\w-]+)\s*(?:,([^()]*))?\)/g;

/** A `name` that CSS knows, but not as what was meant, or a bare number for one that needs a unit. */
export function wrongProperty({ element, options, host }: Entry, styles: PageStyles): string[] {
  const property = options.name;
  if (typeof property !== 'string' || property.startsWith('--')) return [];
  const variable = `--${property}`;
  const targets = host?.targets ?? [element];
  const readers = styles.rulesWith(variable, targets).filter(({ text }) => reads(text, variable));
  const elements = readers.length ? targets.flatMap(treeOf) : [];
  const isRead = readers.some(({ nesting }) => elements.some(doesStyle(nesting)));
  if (isRead && !targets.some((each) => getComputedStyle(each).getPropertyValue(variable)))
    return [`Your CSS uses \`var(${variable})\`. Write \`name="${variable}"\`, with two hyphens.`];
  if (/^[xy]$/.test(property) && targets.every((each) => each instanceof HTMLElement))
    return [
      `\`${property}\` moves only SVG shapes. Use \`name="translate"\`, with values such as \`${property === 'x' ? '100px' : '0px 100px'}\`.`,
    ];
  const values = [options.output ?? options.values ?? [options.from, options.to]].flat();
  const bare = values.find((each) => Number(each) && !CSS.supports(property, `${each}`));
  const unit = UNITS.find((each) => CSS.supports(property, `${bare}${each}`));
  return unit
    ? [`\`${property}\` needs a unit. Write \`${bare}${unit}\`, and not \`${bare}\`.`]
    : [];
}

/** With its variables filled in. One that has no value stays, and makes any text valid. */
function isValidOn(element: Element, property: string, value: string): boolean {
  const style = getComputedStyle(element);
  // The spaces keep `var(--a)px` from becoming a length.
  const filled = value.replace(
    INNERMOST_VAR,
    (whole, name: string, fallback?: string) =>
      ` ${style.getPropertyValue(name) || fallback || whole} `,
  );
  return CSS.supports(property, filled.replace('!important', ''));
}

function faultsIn(text: string, variable: string, element?: Element): string[] {
  if (!element || !reads(text, variable)) return [];
  return splitTopLevel(text, ';').flatMap((declaration) => {
    const [, property, value] = /^\s*([a-z-]+):(.*)/s.exec(declaration) ?? [];
    return value && reads(value, variable) && !isValidOn(element, property, value)
      ? `\`${declaration.trim()}\` is not valid CSS. Check its units, and that \`+\` and \`-\` have a space on each side.`
      : [];
  });
}

/** A style that reads one of the effect's variables, and is not valid with its value. */
export function invalidStyles({ host }: Entry, styles: PageStyles): string[] {
  const variables = Object.keys(host?.variables ?? {}).filter((name) => name.startsWith('--'));
  const elements = variables.length ? host!.targets.flatMap(treeOf) : [];
  return variables.flatMap((variable) => [
    ...styles
      .rulesWith(variable, elements)
      .flatMap(({ nesting, text }) => faultsIn(text, variable, elements.find(doesStyle(nesting)))),
    ...elements.flatMap((element) => faultsIn(inlineStyleOf(element), variable, element)),
  ]);
}

/** A reveal brings an element to the opacity that its own styles give it. */
export function hiddenByAuthor(entry: Entry): string[] {
  const { element, options } = entry;
  const isShown = native(element).matches('[data-revealed]:not([data-moving])');
  if (!isReveal(entry) || !isShown || options.preset === 'none') return [];
  const { opacity, visibility } = getComputedStyle(element);
  // Inside a closed menu, it only inherits that.
  const isHidden =
    visibility === 'hidden' &&
    getComputedStyle(parentOf(element) ?? element).visibility !== 'hidden';
  const style = opacity === '0' ? 'opacity: 0' : isHidden && 'visibility: hidden';
  return style
    ? [`Your own CSS gives it \`${style}\`. Remove that: Springwire hides it while it waits.`]
    : [];
}
