// The pages whose downloads have a budget. A plain one must fetch no feature.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LANDING_PAGE, style } from '../bench/landing-page.mjs';
import { root } from './run.mjs';

const FIRST_FOUR = ['spring-value', 'scroll-velocity', 'reveal-on-view', 'parallax-layer'];
const PRESETS = ['fade-up', 'fade-left', 'slide-right', 'zoom-in', 'wipe-up', 'flip-up', 'blur-in'];

const asTags = (tags) => tags.map((tag) => `<${tag}>Text</${tag}>`).join('');

/** A screenful and more for each, so that most start as the page is scrolled. */
const sections = (values, markupOf) =>
  values.map((value) => `<section style="height: 80vh">${markupOf(value)}</section>`).join('');

const [, README_EXAMPLE] = /<\/script>(.*?)```/s.exec(
  readFileSync(join(root, 'README.md'), 'utf8'),
);

const CARD = '<h2>Title</h2><p>Some text</p>';

export const PAGES = {
  'loader, no effect': { markup: 'Text', isPlain: true },
  'loader, reveals by attribute': {
    markup: sections(
      PRESETS,
      (preset) =>
        `<div data-reveal-on-view="${preset}; once; delay: 50; duration: 400">${CARD}</div>`,
    ),
    isPlain: true,
  },
  'loader, reveals by class': {
    markup: sections(
      PRESETS,
      (preset) => `<div class="sw-reveal-${preset} sw-delay-50 sw-duration-400">${CARD}</div>`,
    ),
    isPlain: true,
  },
  'loader, reveals as tags': {
    markup: sections(
      PRESETS,
      (preset) =>
        `<reveal-on-view preset="${preset}" once delay="50" duration="400">${CARD}</reveal-on-view>`,
    ),
    isPlain: true,
  },
  'loader, layers by attribute': {
    markup: sections(
      [-0.4, -0.2, 0.2],
      (speed) => `<div data-parallax-layer="${speed}">${CARD}</div>`,
    ),
    isPlain: true,
  },
  'loader, counters by attribute': {
    markup: sections(['12', '1,200', '4.8'], (text) => `<p data-tween-value="count">${text}</p>`),
    isPlain: true,
  },
  'loader, words by class': { markup: '<h1 class="sw-words">A headline that rises</h1>' },
  'loader, a spring as a tag': { markup: asTags(['spring-value']) },
  'loader, hover classes': { markup: '<p class="sw-hover-lift">Text</p>' },
  'loader, steps as a tag': { markup: asTags(['scroll-steps']) },
  'loader, a cycle as a tag': { markup: '<motion-cycle><b>One</b><b>Two</b></motion-cycle>' },
  "loader, the README's example": { markup: README_EXAMPLE, mostRequests: 8 },
  'loader, first four tags': { markup: asTags(FIRST_FOUR) },
  'loader, landing page': { markup: `<style>${style}</style>${LANDING_PAGE}` },
  'loader, six tags': {
    markup: asTags([
      'reveal-text',
      'reveal-on-view',
      'parallax-layer',
      'tween-value',
      'motion-marquee',
      'spring-value',
    ]),
    mostRequests: 14,
  },
};

/** The tags that a bundler's user imports. */
export const BUNDLES = {
  'bundle, first four tags': FIRST_FOUR,
  'bundle, reveals': ['reveal-on-view'],
  'bundle, parallax': ['parallax-layer'],
};
