// The functions that the loader has anyway. It lends them to the parts, which so have no second copy.
import { resolve } from 'node:path';

const LENT = {
  'dom/native.js': ['native'],
  'dom/styles/layer.js': ['declareFirst'],
  'dom/tree/load.js': ['isHeldBySheet'],
  'dom/tree/nodes.js': ['isElement', 'matchesWithin', 'matchesAmong'],
  'dom/tree/page-watcher.js': ['joinWatcher'],
  'embed/class-names.js': ['CLASS_NAMES', 'isReplaced'],
};

const lent = Object.entries(LENT).flatMap(([path, names]) => names.map((name) => [path, name]));

/** The name of the parts' folder tells one build's functions from another's. */
const placeOf = (parts) => `globalThis[${JSON.stringify(parts)}]`;

/** Code that lends them. A page without the loader gets it as a file. */
export function lender(parts) {
  const imports = lent.map(([path, name]) => `import { ${name} } from './${path}';`);
  return `${imports.join('')} ${placeOf(parts)} ??= [${lent.map(([, name]) => name)}];`;
}

/** The code of the one module that borrows them all, and the pieces of the graph that it replaces. */
export function borrower(folder, parts) {
  return {
    source: `export const [${lent.map(([, name]) => name)}] = ${placeOf(parts)};`,
    pieces: lent.map(([path, name]) => `${resolve(folder, path)}?${name}`),
  };
}
