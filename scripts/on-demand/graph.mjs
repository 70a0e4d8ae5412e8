// The import graph, with a node for each top-level declaration. Rollup keeps a module whole, so a
// page would else get every export of a shared module, for the sake of other pages.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parse } from 'acorn';
import { analyze } from 'eslint-scope';

/** Near enough for Lit and for Lenis, which go into the file of the code that imports them. */
const PACKAGE_BYTES = 4500;
/** What is left of compiled code, once it is minified. */
const MINIFIED_SHARE = 0.6;

const isWithin = ({ start }, statement) => start >= statement.start && start < statement.end;
const nameOf = ({ name, value }) => name ?? JSON.stringify(value);
const weigh = (code) => code.replace(/\/\*.*?\*\/|\/\/ [^\n]*|\s/gs, '').length * MINIFIED_SHARE;

/** All that `starts` lead to, themselves included. */
export function reach(starts, nextOf) {
  const found = new Set(starts);
  for (const each of found) for (const next of nextOf(each)) found.add(next);
  return found;
}

/** Parses a module, and groups its statements into the pieces that can be in different files. */
function readModule(path, code) {
  const tree = parse(code, { ecmaVersion: 'latest', sourceType: 'module', ranges: true });
  const { variables } = analyze(tree, { ecmaVersion: 2022, sourceType: 'module' }).scopes[1];
  const statements = tree.body.filter(({ source }) => !source);
  const statementOf = (node) => statements.find((each) => isWithin(node, each));
  let groups = statements.map((statement) => [statement]);
  function join(together) {
    const joined = groups.filter((group) => together.some((each) => group.includes(each)));
    groups = [...groups.filter((group) => !joined.includes(group)), joined.flat()];
  }
  const own = variables.filter(({ defs }) => defs[0].type !== 'ImportBinding');
  // A variable can be assigned to only in its own module.
  for (const { identifiers, references } of own) {
    const writes = references.filter((each) => each.isWrite()).map((each) => each.identifier);
    join([...identifiers, ...writes].map(statementOf));
  }
  const isIn = (group) => (node) => group.some((statement) => isWithin(node, statement));
  const usedBy = (group) =>
    variables.filter(({ references }) =>
      references.map((each) => each.identifier).some(isIn(group)),
    );
  function next(group) {
    const declarations = usedBy(group).flatMap(({ identifiers }) => identifiers);
    return groups.filter((other) => declarations.some(isIn(other)));
  }
  // Those that use each other stay together, and so keep their order.
  const reached = new Map(groups.map((group) => [group, next(group)]));
  const closures = new Map(
    groups.map((group) => [group, reach([group], (each) => reached.get(each))]),
  );
  for (const [group, closure] of closures)
    join([...closure].filter((other) => closures.get(other).has(group)).flat());
  const pieces = groups.map((group) => {
    const declared = own.filter(({ identifiers }) => identifiers.some(isIn(group)));
    const used = usedBy(group).filter((each) => !declared.includes(each));
    const names = declared.map(({ name }) => name);
    const exported = declared
      .filter(({ identifiers }) => statementOf(identifiers[0]).type === 'ExportNamedDeclaration')
      .map(({ name }) => name);
    return {
      id: `${path}?${names[0] ?? group[0].start}`,
      statements: group,
      names,
      exported,
      used,
    };
  });
  return { path, code, pieces, links: tree.body.filter(({ source }) => source) };
}

/** The piece's statements, each where it was, so that the module's source map still holds. */
function textOf({ code }, { statements }) {
  const blank = (text) => text.replace(/[^\n]/g, ' ');
  let text = '';
  for (const statement of statements.toSorted((one, other) => one.start - other.start)) {
    const { start, end } = statement.declaration ?? statement;
    text += blank(code.slice(text.length, start)) + code.slice(start, end);
  }
  return `${text}\n`;
}

/**
 * Each node that `roots` reach, by its id: its `code`, the nodes and packages that it `imports`, and
 * about how many minified `bytes` it is. `sources` stand in for files, and `moved` names the module
 * that has a `path?name` in its place. `redirect` tells which module an importer gets for a path.
 * A module's own id leads to all of it.
 */
export function readGraph(roots, sources, moved, redirect) {
  const modules = new Map();
  const graph = new Map();

  function moduleAt(path) {
    if (modules.has(path)) return modules.get(path);
    const module = readModule(path, sources[path] ?? readFileSync(path, 'utf8'));
    modules.set(path, module);
    for (const piece of module.pieces) addPiece(module, piece);
    addWhole(module);
    return module;
  }

  /** The id of what a specifier names, or of the piece of it that declares `name`. */
  function find({ path }, { value: specifier }, name) {
    if (!/^[./]/.test(specifier)) return specifier;
    const named = resolve(dirname(path), specifier);
    const target = moduleAt(redirect(path, named));
    return declarationOf(target, name) ?? target.path;
  }

  function declarationOf({ path, pieces }, name) {
    const elsewhere = moved[`${path}?${name}`];
    if (elsewhere) return declarationOf(moduleAt(elsewhere), name);
    return pieces.find(({ names }) => names.includes(name))?.id;
  }

  /** Each link is the start of an import or an export, and the id that it leads to. */
  function add(id, text, links) {
    const code = text + links.map(([start, to]) => `${start} ${JSON.stringify(to)};`).join('');
    graph.set(id, { code, imports: links.map(([, to]) => to), bytes: weigh(text) });
  }

  function addPiece(module, piece) {
    const links = piece.used.map(({ name, defs: [{ type, node, parent }] }) => {
      if (type !== 'ImportBinding') return [`import{${name}}from`, declarationOf(module, name)];
      if (node.type === 'ImportNamespaceSpecifier')
        return [`import*as ${name} from`, find(module, parent.source)];
      const imported = node.imported?.name ?? 'default';
      return [`import{${imported} as ${name}}from`, find(module, parent.source, imported)];
    });
    add(piece.id, `${textOf(module, piece)}export{${piece.names}};`, links);
  }

  function addWhole(module) {
    const passedOn = module.links.flatMap(({ type, source, specifiers, exported }) => {
      if (type === 'ExportAllDeclaration')
        return [[`export*${exported ? `as ${exported.name} ` : ''}from`, find(module, source)]];
      if (type === 'ImportDeclaration')
        return specifiers.length ? [] : [['import', find(module, source)]];
      return specifiers.map(({ local, exported }) => [
        `export{${local.name} as ${nameOf(exported)}}from`,
        find(module, source, local.name),
      ]);
    });
    const own = module.pieces.flatMap(({ id, exported, statements }) => {
      const isRun = statements.some(({ type }) => !type.endsWith('Declaration'));
      return exported.length || isRun ? [[`export{${exported}}from`, id]] : [];
    });
    add(module.path, '', [...passedOn, ...own]);
  }

  roots.forEach(moduleAt);
  const nodeOf = (id) => graph.get(id) ?? { imports: [], bytes: PACKAGE_BYTES };
  return new Map([...reach(roots, (id) => nodeOf(id).imports)].map((id) => [id, nodeOf(id)]));
}
