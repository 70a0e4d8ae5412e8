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
    'dom/styles/sheets',
    'runtime/offers',
    'runtime/settings',
    'options/common',
    'physics/timing',
    'physics/spring-easing',
    'dom/view/visibility',
    'wiring/conductor',
  ],
  movers: ['values/mover', 'runtime/movers', 'options/list-kinds', 'dom/styles/text-parts'],
};

/** These tags have their classes in a second file, so that their `data-*` form needs no Lit. */
const FAMILIES = {
  reveal: ['reveal-on-view'],
  scroll: ['parallax-layer', 'scroll-velocity'],
  spring: ['spring-value'],
  tween: ['tween-value'],
};

/** As an attribute, these use nothing of the file `ordinary`. */
export const SELF_SUFFICIENT = FAMILIES.reveal;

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

const families = Object.entries(FAMILIES);
const loners = TAG_NAMES.filter((tag) => !Object.values(FAMILIES).flat().includes(tag));

/** In order: each file's name, the `modules` that it takes, and the `source` of what it exports. */
export const FILES = [
  ...Object.entries(SHARED).map(([name, modules]) => ({ name, modules })),
  {
    name: 'lit',
    modules: ['runtime/effect-element', 'wiring/playable-element'],
    source: `export { register as defineTag } from './runtime/register.js';`,
  },
  { name: 'markup', source: `export * from './embed/loader/serve-attribute.js';` },
  { name: 'ordinary', source: `export * from './runtime/ordinary-adapter.js';` },
  ...families.flatMap(([name, tags]) => [
    { name, source: effectsOf(tags), attributes: tags },
    { name: `${name}-tags`, source: elementsOf(tags), tags },
  ]),
  {
    name: 'pointer',
    modules: [
      'dom/pointer/gesture',
      'dom/scroll/own-scroll',
      'physics/drag-track',
      'physics/decay',
    ],
  },
  ...loners.map((tag) => ({
    name: tag,
    source: effectsOf([tag]) + elementsOf([tag]),
    tags: [tag],
    attributes: [tag],
  })),
  { name: 'api', source: `export * as api from './index.js';` },
];
