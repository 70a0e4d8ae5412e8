// Which modules go into which of the files that the loader fetches.
import { TAG_NAMES } from '../tag-names.mjs';

/**
 * Small files compress badly, so what pages use together is in one. Each takes the modules named
 * here and all that they import, unless a file before it has that. Any other tag has a file to itself.
 */
const SHARED = {
  core: [
    'runtime/host',
    'runtime/effect',
    'runtime/deferral',
    'frame/playhead',
    'dom/case',
    'options/read-markup',
    'dom/styles/sheets',
    'runtime/offers',
    'runtime/settings',
    'options/common',
    'physics/timing',
    'physics/spring-easing',
    'dom/view/visibility',
    'wiring/conductor',
  ],
  movers: [
    'values/mover',
    'runtime/movers',
    'options/list-kinds',
    'dom/layout/resizes',
    'dom/styles/text-parts',
  ],
};

/** This tag has its class in a second file. As an attribute it needs neither Lit nor the file `ordinary`. */
export const LIGHTEST = 'reveal-on-view';

/** These come first, as other tags build on their modules. */
const GROUPS = {
  scroll: ['parallax-layer', 'scroll-velocity', 'scroll-progress'],
  spring: ['spring-value'],
  tween: ['tween-value'],
};

const table = (name, tags, module, exportOf) =>
  tags
    .map(
      (tag, index) =>
        `import { ${exportOf(tag)} as ${name}${index} } from './components/${tag}/${module}.js';`,
    )
    .join('') +
  `export const ${name} = {${tags.map((tag, index) => `'${tag}': ${name}${index}`)}};`;

const camelCase = (tag) => tag.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const effectsOf = (tags) => table('effects', tags, 'effect', (tag) => `${camelCase(tag)}Effect`);
const elementsOf = (tags) =>
  table('elements', tags, 'element', (tag) => `${camelCase(`-${tag}`)}Element`);

const fileOf = (name, tags) => ({
  name,
  source: effectsOf(tags) + elementsOf(tags),
  tags,
  attributes: tags,
});
const others = TAG_NAMES.filter(
  (tag) => ![LIGHTEST, ...Object.values(GROUPS).flat()].includes(tag),
);

/** In order: each file's name, the `modules` that it takes, and the `source` of what it exports. */
export const FILES = [
  ...Object.entries(SHARED).map(([name, modules]) => ({ name, modules })),
  {
    name: 'lit',
    modules: ['runtime/effect-element', 'wiring/playable-element'],
    source: `export { register as defineTag } from './runtime/register.js';`,
  },
  { name: 'markup', source: `export * from './embed/loader/serve-attribute.js';` },
  { name: 'classes', source: `export * from './embed/classes.js';` },
  { name: 'buttons', source: `export * from './wiring/buttons.js';` },
  { name: 'ordinary', source: `export * from './runtime/ordinary-adapter.js';` },
  { name: 'reveal', source: effectsOf([LIGHTEST]), attributes: [LIGHTEST] },
  { name: 'reveal-tag', source: elementsOf([LIGHTEST]), tags: [LIGHTEST] },
  {
    name: 'content',
    modules: [
      'dom/tree/text-swap',
      'dom/layout/own-coordinates',
      'dom/pointer/keyboard-focus',
      'runtime/plain-row',
    ],
  },
  ...Object.entries(GROUPS).map(([name, tags]) => fileOf(name, tags)),
  {
    name: 'pointer',
    modules: [
      'dom/pointer/gesture',
      'dom/layout/place-watch',
      'dom/scroll/own-scroll',
      'dom/styles/clones',
      'physics/drag-track',
      'physics/decay',
    ],
  },
  ...others.map((tag) => fileOf(tag, [tag])),
  { name: 'api', source: `export * as api from './index.js';` },
];
