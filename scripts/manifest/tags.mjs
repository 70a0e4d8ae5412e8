// One description of each tag, from which every generated file is made.
import ts from 'typescript';
import { TAG_NAMES } from '../tag-names.mjs';
import {
  checker,
  descriptionOf,
  exportsOf,
  listedIn,
  loadElements,
  textsOf,
  typeText,
} from './source.mjs';

const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;
/** These follow the members that are a tag's own. */
const SHARED = ['subscribe', 'play', 'pause', 'stop', 'finish'];

/** The lone words in a list such as `normal, fast or a number`, which are an option's keywords. */
function keywordsOf({ accepts }) {
  const phrases = accepts.replace(/^one of /, '').split(/, | or /);
  const isWord = (phrase) => /^[a-z-]+$/.test(phrase);
  return /^[a-z-]+, |^one of /.test(accepts) ? phrases.filter(isWord) : [];
}

/** The table of options that it comes from, if the manual explains that table once for all tags. */
function sharedTableOf({ declarations: [declaration] }) {
  const table = declaration.parent.parent.name?.text;
  return ['springOptions', 'commonOptions'].includes(table) ? table : undefined;
}

function readAttribute(symbol, option) {
  const input = checker.getTypeOfSymbol(checker.getTypeOfSymbol(symbol).getProperty('input'));
  const type = input.getNonNullableType();
  const keywords = keywordsOf(option);
  const members = (type.isUnion() ? type.types : [type]).map((member) =>
    member.flags & ts.TypeFlags.BooleanLiteral ? 'boolean' : typeText(member),
  );
  return {
    name: symbol.name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
    property: symbol.name,
    description: descriptionOf(symbol),
    accepts: option.accepts,
    sharedIn: sharedTableOf(symbol),
    default: option.default === undefined ? undefined : [option.default].flat().join(', '),
    keywords,
    type: [...new Set([...keywords.map((word) => `'${word}'`), ...members.sort()])].join(' | '),
  };
}

/** Whether a member is public, and not one that every Lit element has. */
function isOurs({ name, declarations: [declaration] = [] }) {
  if (!declaration || name.startsWith('#') || /Callback$|^removeAttribute$/.test(name))
    return false;
  const isInherited = declaration.getSourceFile().fileName.includes('/node_modules/');
  return !isInherited && !(ts.getCombinedModifierFlags(declaration) & HIDDEN);
}

function readMember(symbol) {
  const type = checker.getTypeOfSymbol(symbol);
  const [signature] = type.getCallSignatures();
  return {
    name: symbol.name,
    description: descriptionOf(symbol),
    parameters: signature?.parameters.map((parameter) => ({
      name: parameter.name,
      type: { text: typeText(checker.getTypeOfSymbol(parameter)) },
    })),
    type: typeText(signature?.getReturnType() ?? type),
  };
}

function readTag(name, elements) {
  const [className, symbol] = [...exportsOf(`components/${name}/element.ts`)].find(([each]) =>
    each.endsWith('Element'),
  );
  const { options, channels, bare } = elements[className].effect;
  const table = checker.getTypeOfSymbol(exportsOf(`components/${name}/options.ts`).get('options'));
  const attributes = Object.entries(options).map(([property, option]) =>
    readAttribute(table.getProperty(property), option),
  );
  const members = checker
    .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
    .filter((member) => isOurs(member) && !(member.name in options))
    .map(readMember)
    .sort((one, other) => SHARED.includes(one.name) - SHARED.includes(other.name));
  return {
    name,
    className,
    description: descriptionOf(symbol),
    attributes,
    bare: attributes.find(({ property }) => property === bare)?.name,
    common: textsOf(symbol, 'common').flatMap((text) => text.split(', ')),
    channelUses: listedIn(symbol, 'channel'),
    variables: listedIn(symbol, 'cssprop'),
    events: listedIn(symbol, 'fires'),
    channels,
    methods: members.filter(({ parameters }) => parameters),
    fields: members.filter(({ parameters }) => !parameters),
  };
}

export async function readTags() {
  const elements = await loadElements();
  return TAG_NAMES.map((name) => readTag(name, elements));
}
