// The kinds of page that the files are cut for, each by the parts that the loader fetches for it.
import { APART } from './sources.mjs';

const FORMS = [['tag'], ['attribute']];
const PLAIN = ['reveal-on-view', 'parallax-layer', 'tween-value'];
const [REVEAL, LAYER, COUNTER] = PLAIN;

/** Each with how much its bytes count. They must get no feature. */
const PLAIN_PAGES = [
  [600, 'attribute', REVEAL],
  [200, 'attribute', 'class', REVEAL],
  [400, 'tag', REVEAL],
  [150, 'attribute', LAYER],
  [200, 'attribute', COUNTER],
  [5, 'tag', LAYER],
  [5, 'tag', COUNTER],
];

/** The features that many pages have beside plain effects. */
const POPULAR = ['stagger', 'crowd', 'easing', 'keyframes', 'defaults', 'cover', 'kinds'];

/** Pages with several effects, on which requests add up. */
const WHOLE_PAGES = [
  ['attribute', 'class', 'reveal-text'],
  ['tag', 'attribute', 'class', 'reveal-text', REVEAL, COUNTER],
  ['tag', 'spring-value', 'scroll-velocity', REVEAL, LAYER],
  ['tag', 'reveal-text', ...PLAIN, 'motion-marquee', 'spring-value'],
  ['attribute', ...PLAIN, 'motion-marquee', 'spring-value', 'feature:stagger', 'feature:kinds'],
];

/** Each page's `parts`, its `weight`, and the gzipped bytes that one more request is as bad as. */
export function pagesFor(effects, parts) {
  const withNeeds = (part) => [
    part,
    ...(effects.find(({ tag }) => tag === part)?.needs ?? []).map((name) => `feature:${name}`),
  ];
  const page = (weight, requestPrice, parts) => ({
    weight,
    requestPrice,
    parts: parts.flatMap(withNeeds),
  });
  const plain = PLAIN_PAGES.map(([weight, ...parts]) => ({
    ...page(weight, 0, parts),
    isPlain: true,
  }));
  const alone = effects.flatMap(({ tag }) =>
    (tag === APART ? [['tag']] : FORMS).map((form) => page(1, 1000, [...form, tag])),
  );
  const withFeature = effects
    .filter(({ tag }) => [...PLAIN, 'spring-value', 'reveal-text'].includes(tag))
    .flatMap(({ tag, features }) =>
      ['kinds', ...Object.keys(features)].map((name) =>
        page(POPULAR.includes(name) ? 4 : 0.5, 400, ['attribute', tag, `feature:${name}`]),
      ),
    );
  const whole = WHOLE_PAGES.map((parts) => page(6, 600, parts));
  const others = [page(1, 200, ['buttons']), page(0.1, 200, parts)];
  return [...plain, ...alone, ...withFeature, ...whole, ...others];
}
