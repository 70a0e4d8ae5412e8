// What the gallery shows, in order. A name is a page in demo/recipes.
export const CHAPTERS = {
  'State and pointer': [
    'spring-to',
    'hover-cards',
    'tilt-card',
    'magnetic-button',
    'cursor-follower',
    'colour-slider',
  ],
  Text: [
    'rising-headline',
    'lit-paragraph',
    'typed-line',
    'changing-word',
    'scrambled-line',
    'statistics',
    'rolling-price',
  ],
  Scroll: [
    'reading-bar',
    'section-menu',
    'hiding-header',
    'wiped-images',
    'scrubbed-cards',
    'counters',
    'marquee',
    'velocity-effects',
    'parallax-cover',
    'pinned-story',
    'pinned-gallery',
    'stacking-cards',
    'drawn-line',
    'paged-scene',
    'smooth-scroll',
  ],
  Time: ['hero-sequence', 'logo-marquee', 'slow-motion'],
  Gestures: ['throw-card', 'bottom-sheet', 'carousel', 'playing-carousel'],
  Layout: ['tab-pill', 'springy-dialog', 'filter-list', 'toasts', 'accordion'],
  'Beyond tags': ['data-form', 'by-selector', 'three'],
};

const reveal = (attributes, css) =>
  [
    `<reveal-on-view ${attributes}>`,
    '  <img src="../recipes/hills.svg"',
    '    width="150" alt="Hills">',
    '</reveal-on-view>',
    ...(css ? ['<style>', ...css.map((line) => `  ${line}`), '</style>'] : []),
  ].join('\n');

const BUILT_IN = [
  'fade',
  'fade-up',
  'fade-down',
  'fade-left',
  'fade-right',
  'slide-left',
  'slide-right',
  'scale-in',
  'zoom-out',
  'zoom-in',
  'blur-in',
  'rise',
  ...['wipe', 'flip'].flatMap((kind) =>
    ['up', 'down', 'left', 'right'].map((way) => `${kind}-${way}`),
  ),
];

export const PRESETS = {
  ...Object.fromEntries(BUILT_IN.map((name) => [name, reveal(`preset="${name}"`)])),
  none: reveal('preset="none"', [
    '[preset=none] img {',
    '  clip-path: circle(',
    '    calc(var(--reveal) * 75%));',
    '}',
  ]),
  'your own': reveal('preset="tumble"', [
    '@keyframes tumble {',
    '  from { rotate: -90deg; scale: 0; }',
    '}',
  ]),
};
