// The source, as the TypeScript checker sees it and as it runs.
import { join } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { root } from '../run.mjs';
import { TAG_NAMES } from '../tag-names.mjs';

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const program = ts.createProgram(fileNames, options);

export const checker = program.getTypeChecker();

const moduleAt = (path) =>
  checker.getSymbolAtLocation(program.getSourceFile(join(root, 'src', path)));

/** Whether a module's export is there at run time, which a class exported as a type is not. */
export function isValueExport(path, name) {
  const module = checker.getTypeOfSymbol(moduleAt(path));
  const isTypeOnly = (symbol) => symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
  const symbol = module.getProperty(name);
  return !!symbol && !isTypeOnly(symbol);
}

/** The symbols that a module of src/ exports, by name. */
export function exportsOf(path) {
  const module = moduleAt(path);
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return new Map(checker.getExportsOfModule(module).map((each) => [each.name, resolve(each)]));
}

const oneLine = (parts) => ts.displayPartsToString(parts).replace(/\s+/g, ' ');

export const descriptionOf = (symbol) => oneLine(symbol.getDocumentationComment(checker));

/** The text of each of the symbol's JSDoc tags `@kind`. */
export const textsOf = (symbol, kind) =>
  symbol
    .getJsDocTags()
    .filter(({ name }) => name === kind)
    .map(({ text }) => oneLine(text));

/** The symbol's JSDoc tags of the form `@kind name - Description.` */
export function listedIn(symbol, kind) {
  return textsOf(symbol, kind).map((text) => {
    const [, name, description] = text.match(/^(\S+) - (.*)/);
    return { name, description };
  });
}

export const typeText = (type) =>
  checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation).replaceAll('"', "'");

/** Runs the element modules, and resolves to their exports. */
export async function loadElements() {
  const contents = TAG_NAMES.map((tag) => `export * from './${tag}/element.ts';`).join('');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(root, 'src/components') },
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
  });
  // Without a name, an error's stack would quote the whole bundle.
  const code = `${outputFiles[0].text}\n//# sourceURL=elements.js`;
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}
