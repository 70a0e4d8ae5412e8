// The names that people guess for our effects, or know from other libraries.
import { native } from '../../dom/native.js';
import { CLASS_NAMES } from '../../embed/class-names.js';
import { didYouMean } from './spelling.js';

/** What a guess means, as a tag with its options, and as a class if there is one. */
const GUESSES: [guess: RegExp, tag: string, options?: string, className?: string][] = [
  [
    /^(reveal|scroll-reveal|reveal-on-scroll|animate(-on-scroll|-in)?|fade(-in|-up|-in-up)?|in-?view)$/,
    'reveal-on-view',
    '',
    'sw-reveal',
  ],
  [/^(parallax(-speed)?|scroll-speed)$/, 'parallax-layer', '', 'sw-parallax'],
  [/^(text-reveal|split-text|splitting|words|letters|typewriter)$/, 'reveal-text', '', 'sw-words'],
  [/^(count|counter|count-?up|count-to)$/, 'tween-value', 'count', 'sw-count'],
  [/^(marquee|ticker)$/, 'motion-marquee'],
  [/^(cycle|rotator|word-rotate|slideshow)$/, 'motion-cycle'],
  [/^(tilt|magnetic)$/, 'pointer-position'],
  [/^(drag|draggable)$/, 'drag-inertia'],
  [/^spring$/, 'spring-value'],
  [/^tween$/, 'tween-value'],
  [/^auto-animate$/, 'spring-list'],
  [/^(scroll-?spy|scrollama)$/, 'scroll-steps'],
  [/^horizontal-scroll$/, 'scroll-track'],
];

const meaningOf = (word: string): (typeof GUESSES)[number] | undefined =>
  GUESSES.find(([guess]) => guess.test(word.replace(/^(sw|springwire)-/, '')));

function guessedAttribute(name: string): string | undefined {
  const [, tag, options] = (/^(data|sw)-/.test(name) && meaningOf(name.replace('data-', ''))) || [];
  const ours = `data-${tag}${options ? `="${options}"` : ''}`;
  return tag && `Springwire does not read \`${name}\`. ${didYouMean(ours)}`;
}

function guessedClass(name: string): string | undefined {
  if (Object.values(CLASS_NAMES).some((each) => each.test(name))) return;
  const [, , , ours] = (name.startsWith('sw-') && meaningOf(name)) || [];
  return ours && `There is no class \`${name}\`. ${didYouMean(ours)}`;
}

function guessedTag(name: string): string | undefined {
  const [, tag] = (name.includes('-') && !customElements.get(name) && meaningOf(name)) || [];
  return tag && `There is no tag \`${name}\`. ${didYouMean(tag)}`;
}

/** For an element that asks for no effect by a name of ours. */
export function guessedName(element: Element): string | undefined {
  const { localName, classList } = native(element);
  return [
    guessedTag(localName),
    ...native(element).getAttributeNames().map(guessedAttribute),
    ...[...classList].map(guessedClass),
  ].find(Boolean);
}
