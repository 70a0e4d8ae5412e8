// The manual's markup, written as a React user would write it, against the manual's own declaration.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import ts from 'typescript';
import { root } from '../../scripts/run.mjs';

const PAGES = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true }).map((name) => join('docs', name)),
].filter((path) => path.endsWith('.md'));
const START_TAG = /<([a-z][\w-]*)((?:"[^"]*"|'[^']*'|[^>"'])*)>/g;
const ATTRIBUTE = /([\w:-]+)(?:=(?:"([^"]*)"|'([^']*)'))?/g;
/** React's own spelling of HTML's attributes. */
const REACT_NAMES = {
  class: 'className',
  for: 'htmlFor',
  tabindex: 'tabIndex',
  onclick: 'onClick',
};

const blocksOf = (path, language) =>
  [...readFileSync(join(root, path), 'utf8').matchAll(/^```(\w*)\n(.*?)^```$/gms)]
    .filter(([, kind]) => kind === language)
    .map(([, , code]) => code);

function propOf([, name, doubleQuoted, singleQuoted]) {
  const value = doubleQuoted ?? singleQuoted;
  const prop = REACT_NAMES[name] ?? name;
  if (value === undefined) return prop;
  const code = { style: '{}', tabindex: value, onclick: '() => {}' }[name];
  return `${prop}={${code ?? JSON.stringify(value)}}`;
}

/** One line for each element, as only tags and attributes have types. */
const asTsx = (html) =>
  [...html.replace(/(<(script|style)[^>]*>).*?<\/\2>/gs, '$1').matchAll(START_TAG)]
    .map(([, tag, rest]) => `<${tag} ${[...rest.matchAll(ATTRIBUTE)].map(propOf).join(' ')} />;`)
    .join('\n');

/** The lines that do not compile, each with its reason. */
function refusedLines(tsx) {
  const declaration = blocksOf('docs/browsers.md', 'ts').find((code) => code.includes('/jsx'));
  const files = new Map([
    [join(root, 'examples.tsx'), tsx],
    [join(root, 'declaration.ts'), declaration],
  ]);
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.Preserve,
    paths: { 'springwire/jsx': [join(root, 'types/jsx.d.ts')] },
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(join(path)) ?? ts.sys.readFile(path);
  return ts
    .getPreEmitDiagnostics(ts.createProgram([...files.keys()], options, host))
    .map(({ file, start, messageText }) => ({
      line: file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line],
      reason: ts.flattenDiagnosticMessageText(messageText, ' ').slice(-160),
    }));
}

it('every HTML example of the manual type-checks as TSX, and mistakes do not', () => {
  // The inspector's example is wrong on purpose.
  const examples = PAGES.flatMap((path) => blocksOf(path, 'html')).filter(
    (code) => !(code.includes('springwire.inspector.js') && code.includes('stager')),
  );
  assert.ok(examples.length > 50);
  const mistakes = [
    '<reveal-on-view stager />;',
    '<reveal-on-view duration />;',
    '<scroll-progress axis="z" />;',
  ];
  const refused = refusedLines([...examples.map(asTsx), ...mistakes].join('\n'));
  assert.deepEqual(
    refused.map(({ line, reason }) => (mistakes.includes(line) ? line : `${line} ${reason}`)),
    mistakes,
  );
});
