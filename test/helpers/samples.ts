// What a tag's sample.fixture.ts tells the suites that every tag passes.
import { centerOf, mouse } from './input.js';

export interface Sample {
  /** What it needs in order to move. */
  attributes?: string;
  display?: string;
  /** By default `CHILD`. */
  content?: string;
  /** What differs in its plainest use, if the sample needs a feature. */
  plain?: Partial<Sample>;
  /** An attribute, some text that it accepts, and the value that the property then gives. */
  option: [attribute: string, text: string, value: unknown];
  /** Its variables and their values, when it is off. */
  resting?: Record<string, string>;
  /** Gives it a reason to move. */
  stir(element: any): unknown;
  /** For a tag that has no motion of its own to report: whether it has answered `stir`. */
  hasAnswered?(element: any): boolean;
  /** Markup that must show the same in any surroundings. */
  placements: string[];
}

export const CHILD = '<div style="height: 100px">Content</div>';
export const QUICK = 'stiffness="2000" damping="90"';

let notch = 0;
/** 20 and 40 in turn. */
export const toAndFro = () => 20 + (notch++ % 2) * 20;
export const scrollOn = () => scrollTo(0, toAndFro());
export const restart = (element) => void element.play();
export const prefersLess = () => matchMedia('(prefers-reduced-motion: reduce)').matches;

export async function drag(element: Element) {
  const { x, y } = centerOf(element);
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + 20, y);
  await mouse.move(x + 40, y);
  await mouse.up();
}

/** A tag's attributes as the value of its `data-*` attribute. */
export function asPairs(attributes = '') {
  const pairs = [...attributes.matchAll(/([\w-]+)(?:="([^"]*)")?/g)];
  return pairs
    .filter(([, name]) => name !== 'style')
    .map(([, name, value]) => (value === undefined ? name : `${name}: ${value}`))
    .join('; ');
}

/** An effect as a tag, and as an attribute. */
export const inBothForms = (tag: string, attributes = '', content = CHILD) => [
  `<${tag} ${attributes}>${content}</${tag}>`,
  `<div data-${tag}="${asPairs(attributes)}">${content}</div>`,
];
