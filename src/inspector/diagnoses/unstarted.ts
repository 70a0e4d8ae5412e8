// Markup that was meant to be an effect, and is none.
import { native } from '../../dom/native.js';
import { OFF, PICTURE, RULE } from '../../dom/tree/marks.js';
import { CLASS_NAMES, HOVER_CLASS } from '../../embed/class-names.js';
import { KINDS } from '../../embed/hover/kinds.js';
import type { Entry } from '../entries.js';
import { guessedName } from './guesses.js';
import type { Problem } from './problem.js';
import { didYouMean, meantFor, PRESETS } from './spelling.js';

const CLASSES =
  'reveal words lines letters count parallax stagger repeat delay duration scrub hover'.split(' ');
const OPTION_CLASS = /^sw-(stagger|repeat|scrub|(delay|duration)-\d+)$/;

function misspellings(element: Element, tags: string[]): string[] {
  const { localName, classList } = native(element);
  const suggest = (kind: string, prefix: string, word: string, names: string[]): string[] => {
    // `reveal-on-scroll` is far from `reveal-on-view` in letters, but not in words.
    const stem = kind === 'tag' && /^.+-.+-/.exec(word)?.[0];
    const alike = stem && !names.includes(word) && names.find((name) => name.startsWith(stem));
    const meant = meantFor(word, names) ?? alike;
    return meant ? [`There is no ${kind} \`${prefix + word}\`. ${didYouMean(prefix + meant)}`] : [];
  };
  const attributes = [...tags, 'reveal-defaults'];
  const isUnknownTag = localName.includes('-') && !customElements.get(localName);
  return [
    ...(isUnknownTag ? suggest('tag', '', localName, tags) : []),
    ...native(element)
      .getAttributeNames()
      .flatMap((name) => {
        if (tags.includes(name))
          return `There is no attribute \`${name}\`. ${didYouMean(`data-${name}`)}`;
        return name.startsWith('data-')
          ? suggest('attribute', 'data-', name.slice(5), attributes)
          : [];
      }),
    ...[...classList].flatMap((name) => {
      if (name.startsWith('.sw-')) return `Write the class \`${name.slice(1)}\` with no dot.`;
      if (!name.startsWith('sw-')) return [];
      if (name.startsWith(HOVER_CLASS))
        return suggest('class', HOVER_CLASS, name.slice(HOVER_CLASS.length), [...KINDS]);
      if (/^sw-stagger-\d/.test(name))
        return `There is no class \`${name}\`. ${didYouMean('sw-stagger')}`;
      if (/^sw-(delay|duration|parallax)-(?!\d+$).*\d/.test(name))
        return `\`${name}\` must end in a whole number with no unit or sign, as \`sw-delay-500\` does.`;
      const word = name.slice('sw-'.length);
      return PRESETS.includes(word)
        ? `There is no class \`${name}\`. ${didYouMean(`sw-reveal-${word}`)}`
        : suggest('class', 'sw-', word.split('-')[0], CLASSES);
    }),
  ];
}

/** The first tag, attribute or class on an element that asks for an effect. */
function requestOf(element: Element, tags: string[]): string | undefined {
  const { localName, classList } = native(element);
  if (tags.includes(localName)) return `<${localName}>`;
  const attributes = tags.map((tag) => `data-${tag}`);
  const present = native(element)
    .getAttributeNames()
    .filter((name) => attributes.includes(name));
  if (present.length) return present.find((name) => native(element).getAttribute(name) !== 'false');
  return [...classList].find((name) => Object.values(CLASS_NAMES).some((each) => each.test(name)));
}

function whyIdle(element: Element, tags: string[], isSettled: boolean): string | undefined {
  const request = requestOf(element, tags);
  const option = [...native(element).classList].find((name) => OPTION_CLASS.test(name));
  if (!request && option)
    return `\`${option}\` does nothing alone. Add a class such as \`sw-reveal\`.`;
  if (isSettled && native(element).hasAttribute('data-aos') && !('AOS' in globalThis))
    return '`data-aos` is read only by `springwire.compat.js`, which is not on this page.';
  if (!request) return native(element).closest(OFF) ? undefined : guessedName(element);
  if (native(element).closest(OFF) && !request.startsWith('<'))
    return `\`${request}\` is not read inside \`data-springwire="off"\`.`;
  if (!isSettled) return;
  return `\`${request}\` has not started. Check that \`springwire.auto.js\` is on the page, with its folder \`tags\` beside it.`;
}

/** `isSettled` says that the effects have had the time to start. */
export function unstarted(entries: Entry[], tags: string[], isSettled: boolean): Problem[] {
  const started = new Set<Element>(entries.map(({ element }) => element));
  return [...native(document).querySelectorAll('*')].flatMap((element) => {
    const messages = misspellings(element, tags);
    const isRule = native(element).matches(RULE);
    const idle =
      !messages.length && !isRule && !started.has(element) && whyIdle(element, tags, isSettled);
    if (idle) messages.push(idle);
    return messages.length && (isRule || !native(element).closest(PICTURE))
      ? messages.map((message) => ({ message, element }))
      : [];
  });
}
