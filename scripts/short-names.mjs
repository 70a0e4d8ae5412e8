// Short names for the members that only our own code uses, which a minifier alone must leave as they are.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { root } from './run.mjs';

const ENTRY = /^(index|core|components\/[\w-]+\/define)\.ts$/;
/** It is built apart, and reads the effects of any copy. */
const INSPECTOR = /^inspector/;
/** It has the names of AOS and WOW, and is not given the short ones. */
const COMPAT = /^embed\/compat/;
/** Their code is minified along with ours. */
const PACKAGES = [
  '@lit/reactive-element/reactive-element.js',
  '@lit/reactive-element/css-tag.js',
  'lenis/dist/lenis.mjs',
];
const LETTERS = [...'etnirsoalcuhdfpmgvbwkjqzETNIRSOALCUHDFPMGVBWKJQZXY'];

const hasTag = (node, name) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === name);

function* nodesIn(node) {
  yield node;
  const children = [];
  node.forEachChild((child) => void children.push(child));
  for (const child of children) yield* nodesIn(child);
}

const isMember = (node) =>
  ts.isClassElement(node) ||
  ts.isTypeElement(node) ||
  (ts.isParameter(node) && ts.isParameterPropertyDeclaration(node, node.parent));

/** A function in the object that a `*.feature.ts` exports. */
const isOfFeature = (node) =>
  ts.isShorthandPropertyAssignment(node) &&
  ts.isVariableDeclaration(node.parent.parent) &&
  node.getSourceFile().fileName.endsWith('.feature.ts');

function isPropertyName(node) {
  const { parent } = node;
  if (!ts.isIdentifier(node)) return false;
  if (ts.isBindingElement(parent)) return (parent.propertyName ?? parent.name) === node;
  const isProperty =
    ts.isPropertyAccessExpression(parent) || ts.isObjectLiteralElement(parent) || isMember(parent);
  return isProperty && parent.name === node;
}

/** The members that users can reach from the entries' exports. */
function publicNames(checker, entries, isOurs) {
  const names = new Set();
  const types = new Set();
  const isDeclaredHere = (symbol) => symbol?.declarations?.some((each) => isOurs(each));
  const exported = entries.flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(file)),
  );
  for (const each of exported) {
    const symbol = each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each;
    names.add(each.name);
    types.add(checker.getTypeOfSymbol(symbol)).add(checker.getDeclaredTypeOfSymbol(symbol));
  }
  const visited = new Set();
  for (const type of types) {
    const isReference = type.objectFlags & ts.ObjectFlags.Reference;
    const inner = [
      ...(type.types ?? []),
      ...(type.aliasTypeArguments ?? []),
      ...(isReference ? checker.getTypeArguments(type) : []),
      type.isTypeParameter() && type.getConstraint(),
    ];
    // A generic type has the same members whatever it is given, and may lead to ever more of itself.
    const shape = isReference ? type.target : type;
    const isForeign = type.symbol && !isDeclaredHere(type.symbol) && !type.aliasSymbol;
    const isFunction = type.symbol?.name === '__type' && type.getCallSignatures().length;
    if (
      (!isForeign || type.objectFlags & ts.ObjectFlags.Mapped) &&
      !visited.has(isFunction ? type.symbol : shape)
    ) {
      visited.add(isFunction ? type.symbol : shape);
      for (const member of type.getProperties().filter(isDeclaredHere)) {
        if (member.name.startsWith('#') || hasTag(member.declarations[0], 'internal')) continue;
        names.add(member.name);
        inner.push(checker.getTypeOfSymbol(member));
      }
      inner.push(...checker.getIndexInfosOfType(type).map((index) => index.type));
      for (const call of [...type.getCallSignatures(), ...type.getConstructSignatures()])
        inner.push(call.getReturnType(), ...call.parameters.map(checker.getTypeOfSymbol));
    }
    for (const each of inner) if (each) types.add(each);
  }
  return names;
}

function* shortNamesBut(taken) {
  const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  yield* [...LETTERS, ...pairs].filter((name) => !taken.has(name));
}

/**
 * `{name: shortName}`. A member keeps its name if users, the browser or a package may know it, if a
 * string spells it, or if its class or interface is `@shared` with other copies of Springwire.
 */
export function findShortNames() {
  const source = join(root, 'src');
  const { config } = ts.readConfigFile(join(root, 'tsconfig.build.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram(fileNames, options);
  const isOurs = (node) => resolve(node.getSourceFile().fileName).startsWith(source);
  const pathOf = (file) => file.fileName.slice(source.length + 1);
  const files = program.getSourceFiles();
  const entries = files.filter((file) => isOurs(file) && ENTRY.test(pathOf(file)));
  const kept = publicNames(program.getTypeChecker(), entries, isOurs);
  const members = new Set();
  const uses = new Map();
  for (const path of PACKAGES) {
    const code = readFileSync(join(root, 'node_modules', path), 'utf8');
    for (const node of nodesIn(ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true)))
      if (isPropertyName(node)) kept.add(node.text);
  }
  for (const file of files.filter((each) => !isOurs(each) || !COMPAT.test(pathOf(each)))) {
    const isInspector = isOurs(file) && INSPECTOR.test(pathOf(file));
    for (const node of nodesIn(file)) {
      const name = node.name && ts.isIdentifier(node.name) && node.name.text;
      if (isMember(node) && name) {
        const isKnown = !isOurs(file) || [node, node.parent].some((each) => hasTag(each, 'shared'));
        (isKnown ? kept : members).add(name);
      }
      if (!isOurs(file)) continue;
      if (name && isOfFeature(node)) members.add(name);
      if (ts.isStringLiteralLike(node)) kept.add(node.text);
      if (!isPropertyName(node)) continue;
      if (isInspector) kept.add(node.text);
      uses.set(node.text, (uses.get(node.text) ?? 0) + 1);
    }
  }
  const names = [...members].filter((name) => !kept.has(name));
  const shortNames = shortNamesBut(new Set([...kept, ...uses.keys()]));
  names.sort((one, other) => uses.get(other) - uses.get(one) || one.localeCompare(other, 'en'));
  return Object.fromEntries(names.map((name) => [name, shortNames.next().value]));
}
