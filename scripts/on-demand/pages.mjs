// The kinds of page that the files are cut for. Each has the `parts` that the loader fetches for it, a
// `weight`, and the gzipped bytes that one more request is as bad as. Limits leave out the loader.
import { APART } from './sources.mjs';

const PLAIN = ['reveal-on-view', 'parallax-layer', 'tween-value'];
const [REVEAL, LAYER, COUNTER] = PLAIN;

/** They must get no feature. The estimates that `mostBytes` is held against are rough: `npm run size` decides. */
const PLAIN_PAGES = [
  { parts: ['attribute', REVEAL], weight: 60, mostBytes: 13_450 },
  { parts: ['attribute', 'class', REVEAL], weight: 100, mostBytes: 14_000 },
  { parts: ['tag', REVEAL], weight: 40, mostBytes: 16_750 },
  { parts: ['attribute', LAYER], weight: 40, mostBytes: 17_150 },
  { parts: ['attribute', COUNTER], weight: 40, mostBytes: 14_900 },
  ...[LAYER, COUNTER].flatMap((tag) => [
    { parts: ['attribute', 'class', tag], weight: 15 },
    { parts: ['tag', tag], weight: 5 },
  ]),
].map((page) => ({ ...page, requestPrice: 0, isPlain: true }));

/** Pages with several effects, on which requests add up. */
const WHOLE_PAGES = [
  { parts: ['attribute', 'class', 'reveal-text'], mostBytes: 22_300 },
  { parts: ['tag', 'attribute', 'class', 'reveal-text', REVEAL, COUNTER], mostRequests: 7 },
  { parts: ['tag', 'spring-value', 'scroll-velocity', REVEAL, LAYER], mostBytes: 34_500 },
  { parts: ['tag', 'reveal-text', ...PLAIN, 'motion-marquee', 'spring-value'], mostBytes: 51_000 },
  {
    parts: [
      'attribute',
      ...PLAIN,
      'motion-marquee',
      'spring-value',
      'feature:stagger',
      'feature:nesting',
    ],
    mostBytes: 42_000,
  },
].map((page) => ({ weight: 10, requestPrice: 300, mostRequests: 11, ...page }));

/** The tags whose pages have a budget when they are alone. */
const BUDGETED = { 'spring-value': 22_350, 'scroll-steps': 21_900, 'motion-cycle': 21_750 };

/** The weights of the features that many pages have beside plain effects. */
const POPULAR = { stagger: 30, crowd: 8, easing: 4, keyframes: 4, defaults: 4, cover: 4, kinds: 4 };

export function pagesFor(effects, allParts) {
  const alone = effects.flatMap(({ tag }) =>
    (tag === APART ? ['tag'] : ['tag', 'attribute']).map((form) => ({
      parts: [form, tag],
      weight: 2,
      requestPrice: 600,
      ...(tag in BUDGETED && { weight: 10, mostBytes: BUDGETED[tag] }),
    })),
  );
  // Every feature has a page, or its code could end up in any file, even the API's.
  const withFeature = effects.flatMap(({ tag, features }) => {
    const isCommon = [...PLAIN, 'spring-value', 'reveal-text'].includes(tag);
    const names = new Set([...(isCommon ? ['kinds', 'pairs'] : []), ...Object.keys(features)]);
    return [...names].map((name) => ({
      parts: [tag === APART ? 'tag' : 'attribute', tag, `feature:${name}`],
      weight: (PLAIN.includes(tag) && POPULAR[name]) || (isCommon ? 0.5 : 0.1),
      requestPrice: 400,
    }));
  });
  const others = [
    { parts: ['attribute', 'feature:viewmotion', 'feature:pairs'], weight: 5 },
    { parts: ['attribute', 'feature:kinds', 'feature:confinement'], weight: 0.1 },
    { parts: ['buttons'], weight: 1 },
    { parts: ['hover'], weight: 10, mostBytes: 21_200 },
    { parts: ['rule'], weight: 2 },
    { parts: ['rule', REVEAL], weight: 10 },
    { parts: allParts, weight: 0.1 },
  ].map((page) => ({ ...page, requestPrice: 200 }));
  const withNeeds = (part) => [
    part,
    ...(effects.find(({ tag }) => tag === part)?.needs ?? []).map((name) => `feature:${name}`),
  ];
  return [...PLAIN_PAGES, ...alone, ...withFeature, ...WHOLE_PAGES, ...others].map((page) => ({
    ...page,
    parts: page.parts.flatMap(withNeeds),
  }));
}
