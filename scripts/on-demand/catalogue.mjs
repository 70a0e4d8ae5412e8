// What the loader is told: the files of each tag, form and feature, and the tags' early styles.
import { transformSync } from 'esbuild';
import { loaderStyles } from '../early-styles.mjs';
import { patternFor } from './patterns.mjs';

/** A selector is of a rare kind. */
const withKinds = (name) => (name === 'selectors' ? [name, 'kinds'] : name);

/** The loader has no room to tell of these. They are rare, and no first screen waits for them. */
const SECOND_ROUND = [
  'carousel',
  'cover',
  'fit',
  'geometry',
  'lag',
  'roll',
  'scrollGeometry',
  'scrub',
  'sleep',
];

/** `data-motion` is always JSON, and a group or a sequence keeps content waiting in view. */
const COMES_WITH = { pairs: ['viewmotion'], stagger: ['nesting'], driver: ['nesting'] };

/** No effect lists these, though any may need them. */
const OF_ALL = ['confinement', 'kinds', 'pairs', 'viewmotion'];

/** Each feature's files, and the pattern of the markup that needs it. */
function featureTable({ names, filesOf }, effects, kinds, filesOfEffect) {
  const rare = Object.values(kinds);
  const isRare = (option) => rare.some((kind) => Object.prototype.isPrototypeOf.call(kind, option));
  function needsOf(option) {
    return option.needs.length || !isRare(option) ? option.needs : ['kinds'];
  }
  for (const { tag, options, features, needs = [] } of effects) {
    const needed = [...needs, ...Object.values(options).flatMap((option) => option.needs)];
    const lacking = needed.find((name) => !features[name]);
    if (lacking) throw new Error(`<${tag}> needs "${lacking}", which its list of features lacks.`);
  }
  const features = names.flatMap((part) => /^feature:(.*)/.exec(part)?.[1] ?? []);
  return features.flatMap((name) => {
    const users = effects.filter(({ features }) => features[name] || OF_ALL.includes(name));
    const hasRareOption = users.some(({ options }) =>
      Object.values(options).some((option) => isRare(option) && needsOf(option).includes(name)),
    );
    const parts = [name, ...(hasRareOption ? ['kinds'] : []), ...(COMES_WITH[name] ?? [])].map(
      (each) => `feature:${each}`,
    );
    const pattern = !SECOND_ROUND.includes(name) && patternFor(name, effects, needsOf);
    const files = filesOf(...parts).filter(
      (file) => !users.every((each) => filesOfEffect(each).includes(file)),
    );
    return pattern ? [[files.join(''), pattern]] : [];
  });
}

/** The loader writes the list of tags itself. Our layer comes first, so no rule needs `:where()` to lose. */
const compact = (css) =>
  css
    .trim()
    .replaceAll(': ', ':')
    .replace(/^.*?\([^)]*/, '')
    .replace(/:where\(((?:[^(),]|\([^()]*\))*)\)/g, '$1');

/** `written` is what build.mjs knows of the files that it has written. */
export function catalogueOf(written, effects, kinds, hideWaiting) {
  const { folder, fileOf, filesOf } = written;
  const forms = [
    filesOf('tag'),
    filesOf('attribute'),
    filesOf('attribute', 'class'),
    filesOf('rule'),
  ];
  const isInEveryForm = (file) => forms.every((form) => form.includes(file));
  const filesOfEffect = ({ tag, needs = [] }) =>
    filesOf(tag, ...needs.flatMap(withKinds).map((name) => `feature:${name}`));
  const ownFiles = (effect) => filesOfEffect(effect).filter((file) => !isInEveryForm(file));
  const { code } = transformSync(loaderStyles + hideWaiting, { loader: 'css', minify: true });
  return {
    parts: `tags/${folder}`,
    tags: Object.fromEntries(effects.map((effect) => [effect.tag, ownFiles(effect).join('')])),
    forms: forms.map((files) => files.join('')),
    features: featureTable(written, effects, kinds, filesOfEffect),
    buttons: filesOf('buttons').join(''),
    hover: filesOf('hover').join(''),
    // It imports all the others.
    api: fileOf('api'),
    styles: compact(code),
  };
}
