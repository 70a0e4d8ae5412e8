// The modules that exist only in the loader's build, and those that it replaces.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { TAG_NAMES } from '../tag-names.mjs';

/** Its class has members of its own, and it has no other form. */
export const APART = 'smooth-scroll';

const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const effectOf = (tag) => `${camelCase(tag)}Effect`;
const classOf = (tag) => `${camelCase(`-${tag}`)}Element`;

export const KINDS = 'options/rare-kinds.js';
const REAL_KINDS = 'options/rare-kinds.feature.js';

const importsOf = (ids) => ids.map((id) => `import ${JSON.stringify(id)};`).join('');

/** What the loader can ask for, by name. Each is the source of a module in the compiled folder. */
export function partsIn(folder, idOf, kinds) {
  const features = readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.feature.js'))
    .sort()
    .map((path) => {
      const name = camelCase(basename(path, '.feature.js'));
      const source = `import { provide } from './dom/feature-registry.js';
        import { ${name} } from './${path.replaceAll('\\', '/')}'; provide({ ${name} });`;
      return [`feature:${name}`, source];
    });
  const pairs = Object.keys(kinds).map((name) => `[${name}, real_${name}]`);
  features.push([
    'feature:kinds',
    `import { fillIn } from './embed/loader/awaited-kinds.js';
    import { ${Object.keys(kinds)} } from './${KINDS}';
    import { ${Object.keys(kinds).map((name) => `${name} as real_${name}`)} } from './${REAL_KINDS}';
    fillIn([${pairs}]);`,
  ]);
  const effects = TAG_NAMES.map((tag) => {
    const [name, module] = tag === APART ? [classOf(tag), 'element'] : [effectOf(tag), 'effect'];
    return [tag, `export { ${name} as '${tag}' } from './components/${tag}/${module}.js';`];
  });
  return {
    tag: `export * from './embed/loader/serve-tag.js';`,
    attribute: `export * from './embed/loader/serve-attribute.js';`,
    class: `export * from './embed/classes.js';`,
    rule: `export * from './embed/loader/serve-rule.js';`,
    hover: `export * from './embed/hover/hover.js';`,
    buttons: `export * from './wiring/buttons.js';`,
    api: importsOf([...features.map(([name]) => idOf(name)), './global.js']),
    ...Object.fromEntries([...effects, ...features]),
  };
}

/**
 * An effect comes without its list of features, and with stand-ins for its rare kinds of option.
 * A tag's class is made when it is first asked for, so that no effect's file needs Lit, and no class needs a file to itself.
 */
export function replacementsIn(folder, kinds) {
  const lists = readdirSync(folder, { recursive: true })
    .filter((path) => /^(scroll-)?features\.js$/.test(basename(path)))
    .map((path) => [resolve(folder, path), 'export const FEATURES = {};']);
  const classes = TAG_NAMES.filter((tag) => tag !== APART).map((tag) => [
    resolve(folder, `components/${tag}/element.js`),
    `import { elementFor } from '../../runtime/effect-element.js';
    import { ${effectOf(tag)} } from './effect.js';
    export const ${classOf(tag)} = elementFor(${effectOf(tag)});`,
  ]);
  const standIns = Object.entries(kinds).map(
    ([name, { needs = [] }]) => `${name} = standInFor(${needs.map((each) => `'${each}'`)})`,
  );
  return {
    ...Object.fromEntries([...lists, ...classes]),
    [resolve(folder, REAL_KINDS)]: readFileSync(resolve(folder, KINDS), 'utf8'),
    [resolve(folder, KINDS)]:
      `import { standInFor } from '../embed/loader/awaited-kinds.js';\nexport const ${standIns};`,
  };
}

/**
 * Code that gets its own copy of what it uses of some modules, by the start of its path. What it uses
 * is small, and has no state that others must see. To share them would take one more request, or put them on a page that needs none of them.
 */
const COPIED = {
  'runtime/effect-element.js': ['options/read-option.js'],
  'runtime/register.js': ['dom/tree/marks.js'],
  'embed/hover/': ['dom/view/overflow-guard.js', 'runtime/immovable.js'],
  'components/motion-cycle/': [
    'dom/styles/inline-styles.js',
    'dom/styles/marker-styles.js',
    'dom/styles/sheets.js',
    'dom/styles/text-gradient.js',
    'dom/tree/load.js',
    'runtime/output.js',
    'runtime/use-styles.js',
  ],
  'components/parallax-scene/scene.js': ['dom/tree/context.js'],
  'components/reveal-text/': [
    'components/reveal-on-view/turns.js',
    'dom/layout/geometry.js',
    'dom/layout/lengths.js',
    'dom/lockstep.js',
    'dom/styles/text-gradient.js',
    'dom/tree/drawn-text.js',
    'dom/tree/hydration.js',
    'dom/tree/text-swap.js',
  ],
  'components/tween-value/': [
    'options/value.js',
    'physics/cubic-bezier.js',
    'runtime/element-methods.js',
    'wiring/trigger.js',
    'wiring/value-output.js',
  ],
};

/** The source of each copy, and the function that tells which module an importer gets. */
export function copiesIn(folder) {
  const sources = {};
  const sets = Object.entries(COPIED).map(([start, paths], index) => {
    const ending = `.copy-${index}.js`;
    const originals = paths.map((path) => resolve(folder, path));
    const copyOf = (original) => original.replace(/\.js$/, ending);
    for (const original of originals) sources[copyOf(original)] = readFileSync(original, 'utf8');
    return (importer, path) =>
      (importer.startsWith(resolve(folder, start)) || importer.endsWith(ending)) &&
      originals.includes(path) &&
      copyOf(path);
  });
  const redirect = (importer, path) =>
    sets.map((find) => find(importer, path)).find(Boolean) ?? path;
  return { sources, redirect };
}

/** `tags/<tag>.js` has all of its tag's features, and serves buttons if its define.js does. */
export function scriptOf({ tag, features }, folder, idOf) {
  const define = readFileSync(resolve(folder, `components/${tag}/define.js`), 'utf8');
  return `${importsOf(['kinds', ...Object.keys(features)].map((name) => idOf(`feature:${name}`)))}
    import { serve } from './embed/loader/serve-tag.js';
    import { ${tag === APART ? classOf(tag) : effectOf(tag)} as code } from './components/${tag}/${tag === APART ? 'element' : 'effect'}.js';
    serve('${tag}', { '${tag}': code });
    ${define.includes('serveButtons') ? `import { serveButtons } from './wiring/buttons.js'; serveButtons();` : ''}`;
}
