// How the panel names an element, and says what an effect is doing.
import { native } from '../dom/native.js';
import { findUp, isElement, isText, nameOf, parentOf } from '../dom/tree/nodes.js';
import { matchOf, type Entry } from './entries.js';

const LONGEST_QUOTE = 24;

/** Among these are the copies and the running numbers that effects add. */
const UNSPOKEN = '[aria-hidden=true],[inert],script,style';

/** The first words of an element, as its author wrote them. */
function firstWordsOf(element: Element): string {
  const walker = native(document).createTreeWalker(element, NodeFilter.SHOW_ALL, (node) =>
    isElement(node) && native(node).matches(UNSPOKEN)
      ? NodeFilter.FILTER_REJECT
      : NodeFilter.FILTER_ACCEPT,
  );
  let text = '';
  while (text.length <= LONGEST_QUOTE + 1 && walker.nextNode()) {
    const node = walker.currentNode;
    const isBlock = isElement(node) && !getComputedStyle(node).display.startsWith('inline');
    text = (text + (isText(node) ? node.data : isBlock ? ' ' : '')).replace(/\s+/g, ' ');
  }
  return text.trim();
}

export function labelOf({ element, effect, form }: Entry): string {
  const text = firstWordsOf(element);
  const quote = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  const name = form === 'tag' ? nameOf(element) : `${effect.tag} on ${nameOf(element)}`;
  return quote ? `“${quote}” ${name}` : name;
}

export const isReveal = ({ effect }: Entry): boolean => effect.tag.startsWith('reveal-');

export function stateOf(entry: Entry): string {
  const { element, host, options } = entry;
  const has = (name: string): boolean => native(element).hasAttribute(name);
  if (!host) return 'waiting until it is near the screen';
  if (host.isOff) return 'off';
  if (host.isReduced) return 'reduced motion';
  if (host.clock?.rate === 0 || host.behaviour.commands?.isPaused?.()) return 'paused';
  if (has('data-dragging')) return 'being dragged';
  if (has('data-moving')) return 'moving';
  if (!isReveal(entry) || options.scrub) return 'at rest';
  const isRevealed = has('data-revealed') || native(element).querySelector('[data-revealed]');
  return isRevealed ? 'revealed' : 'waiting to be revealed';
}

export function isInSequence(entry: Entry): boolean {
  const isSequence = (element: Element): boolean =>
    native(element).matches('motion-sequence,[data-motion-sequence]');
  return 'at' in entry.effect.options && !!findUp(parentOf(entry.element), isSequence);
}

/** A spring with no other target goes to its own `--spring-to`. */
export const isAimedByCss = ({ effect, options }: Entry): boolean =>
  effect.tag === 'spring-value' && options.to === undefined && !options.follow;

const TRIGGERS: Record<string, string> = {
  load: 'time, from when the page loads',
  view: 'time, from when it comes into view',
  click: 'time, from each click',
  manual: 'time, from when a button or a script plays it',
};

const INPUTS: [tags: RegExp, input: string][] = [
  [/^reveal-/, 'scrolling, until it comes into view'],
  [/scroll|parallax/, 'scrolling'],
  [/pointer|drag/, 'the pointer'],
  [/^spring-(list|size)/, 'its content'],
];

export function inputOf(entry: Entry): string {
  const { effect, options } = entry;
  const source = matchOf(entry, 'follow');
  const channel = options.channel ? `the channel ${options.channel} of ` : '';
  if (source) return channel + nameOf(source);
  if (options.follow) return `nothing, as no element matches ${options.follow}`;
  if (isInSequence(entry)) return 'the sequence around it';
  if (isAimedByCss(entry)) return 'its own --spring-to';
  if (options.match) return `the first match of ${options.match}`;
  if (options.scrub) return 'scrolling';
  const input = INPUTS.find(([tags]) => tags.test(effect.tag))?.[1];
  return input ?? TRIGGERS[options.trigger as string] ?? 'time';
}
