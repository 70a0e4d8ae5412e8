// Which markup needs which feature, from the option tables.

/** Words that say nothing of features, though a tag or the text of its options may have them. */
const HARMLESS =
  `class style id data aria role title hidden lang dir tabindex slot part label sw waiting test content null undefined for form
  true false view load click fade slide scale zoom blur wipe rise flip up down left right in out ms`.split(
    /\s+/,
  );

/** Words beside the names of options that tell of a feature. The loader adds `timed` and `crowd`. */
const HINTS = {
  crowd: { 'reveal-on-view': ['crowd'], 'parallax-layer': ['crowd'] },
  cssValues: { 'spring-value': ['from'] },
  defaults: { 'reveal-on-view': ['defaults'] },
  driver: { 'reveal-on-view': ['none', 'timed'], 'reveal-text': ['none', 'timed'] },
  player: { 'tween-value': ['follow', 'paused', 'timed'] },
};

/** The features that no word tells of. */
const BY_VALUE = { pairs: '.*[^\\w\\s:;.%-]' };

/** These are rare, or go with another option that tells of the same features. */
const LEFT_OUT = [
  'bounds',
  'decimals',
  'friction',
  'handle',
  'match',
  'scroller',
  'scrub',
  'tension',
  'mass',
  'offset',
  'clamp',
  'channel',
  'extrapolate',
  'precision',
  'range',
  'roll',
  'sticky',
  'times',
  'velocityName',
];

/** Its first word finds an option however it is spelt: `repeatType`, `repeat-type`. */
const firstWordOf = (option) => option.replace(/[A-Z].*/, '');

const anyOf = (words) => (words.length > 1 ? `(${words.join('|')})` : words[0]);

/** The shortest start of each word that no other one has, which keeps the loader small. */
function startsOf(words, others, least) {
  function startOf(word) {
    for (let length = least; length <= word.length; length++) {
      const start = word.slice(0, length);
      if (!others.some((other) => other.startsWith(start))) return start;
    }
    return `${word}\\b`;
  }
  return anyOf([...new Set(words.map(startOf))]);
}

/**
 * A pattern for the text of an effect's options, a space and its tag. `needsOf` gives the features
 * that an option's name must find. A wrong match costs only a download, and a missed one only a
 * second round of requests.
 */
export function patternFor(feature, effects, needsOf) {
  const needs = (option) => !!option && needsOf(option).includes(feature);
  const namesIn = ({ options }, isWanted) =>
    Object.keys(options)
      .filter((name) => needs(options[name]) === isWanted)
      .filter((name) => !isWanted || !LEFT_OUT.includes(name))
      .map(firstWordOf);
  const wordsIn = (effect) => [...namesIn(effect, true), ...(HINTS[feature]?.[effect.tag] ?? [])];
  const users = effects.filter((effect) => wordsIn(effect).length);
  if (!users.length) return BY_VALUE[feature];
  const words = users.flatMap(wordsIn);
  // These must not match: one of the words means something else to them, or may be said of them too.
  const isStranger = (effect) =>
    !users.includes(effect) &&
    (namesIn(effect, false).some((name) => words.includes(name)) ||
      (HINTS[feature] && !effect.features[feature]));
  const tagsOf = (some) => some.map(({ tag }) => tag);
  const strangers = effects.filter(isStranger);
  const others = effects.flatMap((effect) => (isStranger(effect) ? [] : namesIn(effect, false)));
  const known = [...HARMLESS, ...others].filter((word) => !words.includes(word));
  const tags = strangers.length ? startsOf(tagsOf(users), tagsOf(strangers), 1) : '';
  return `${startsOf(words, known, 2)}.* ${tags}`;
}
