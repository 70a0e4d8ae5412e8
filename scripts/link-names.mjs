// Gives a variable one short name in all the files that share it, so that no import or export needs an `as`.
import { posix } from 'node:path';

const LINK = /^(import|export) \{([^}]*)\}(?: from '(.*)')?;$/gm;
/** Rollup's own name for what is no part of an entry's interface. */
const INTERNAL = /^[\w$]{1,2}$/;
const LETTERS = [...'etnirsoalcuhdfpmgvbwyxkjqzETNIRSOALCUHDFPMGVBWYXKJQZ'];
/** The commonest letters are left for the variables inside functions. */
const NAMES = [
  ...LETTERS.slice(10),
  ...LETTERS.flatMap((last) => LETTERS.map((first) => first + last)),
].filter((name) => !/^(do|if|in|as|of)$/.test(name));

/** Each internal export, as `file name`, and its new name. No file has two that are named alike. */
function chooseNames(chunks) {
  const linksOf = ({ fileName, exports, importedBindings }) =>
    Object.entries({ ...importedBindings, [fileName]: exports }).flatMap(([file, names]) =>
      names.filter((name) => INTERNAL.test(name)).map((name) => `${file} ${name}`),
    );
  const files = Object.values(chunks).map((chunk) => ({ links: linksOf(chunk), taken: new Set() }));
  const users = new Map();
  for (const file of files)
    for (const link of file.links) users.set(link, [...(users.get(link) ?? []), file]);
  const mostUsedFirst = [...users].sort(([, one], [, other]) => other.length - one.length);
  return new Map(
    mostUsedFirst.map(([link, sharers]) => {
      const name = NAMES.find((each) => !sharers.some(({ taken }) => taken.has(each)));
      for (const { taken } of sharers) taken.add(name);
      return [link, name];
    }),
  );
}

/** The plugin renames the imports and exports, and Terser, given `nameCacheOf`, the variables. */
export function shareLinkNames() {
  const variables = new Map();
  let names;

  function renderChunk(code, { fileName }, _, { chunks }) {
    const props = {};
    names ??= chooseNames(chunks);
    variables.set(fileName, props);
    function relink(statement, keyword, list, from) {
      const file = from ? posix.join(posix.dirname(fileName), from) : fileName;
      if (keyword === 'export' && from) throw new Error(`${fileName} passes on exports.`);
      const pairs = list.split(',').map((pair) => {
        const [first, second = first] = pair.trim().split(' as ');
        const [local, outer] = from ? [second, first] : [first, second];
        const name = names.get(`${file} ${outer}`);
        if (!name) return pair;
        props[`$${local}`] = name;
        return from ? `${name} as ${local}` : `${local} as ${name}`;
      });
      return statement.replace(`{${list}}`, () => `{${pairs}}`);
    }
    // Each is a line to itself, so the source map holds.
    return { code: code.replace(LINK, relink), map: null };
  }

  return {
    plugin: { name: 'link-names', renderChunk },
    nameCacheOf: ({ fileName }) => ({ vars: { props: variables.get(fileName) } }),
  };
}
