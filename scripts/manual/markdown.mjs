// One page of docs/ as HTML, with its examples and the text to search.
import MarkdownIt from 'markdown-it';
import { posix } from 'node:path';
import { listing } from '../../demo/site/frame.mjs';
import { escape } from '../../demo/site/highlight.mjs';
import { examplePage } from './example.mjs';

const CAPTIONS = { html: 'HTML', js: 'JavaScript', ts: 'TypeScript', json: 'JSON', php: 'PHP' };
/** One word that fits on a line of a phone. */
const SHORT_NAME = /^\S{1,22}$/;

/** As GitHub makes them, so that one link serves both. */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

/** From the top of the repository. */
export const sitePathOf = (path) =>
  path.replace(/^docs\/(.*)\.md/, 'demo/manual/$1.html').replace('/README.html', '/index.html');

const textOf = ({ children }) =>
  children.map(({ content, type }) => (type === 'softbreak' ? ' ' : content)).join('');

function relink(token, name, from) {
  const link = token.attrGet(name);
  if (/^(https?:|#)/.test(link)) return;
  const path = sitePathOf(posix.join(posix.dirname(from), link));
  token.attrSet(name, posix.relative(posix.dirname(sitePathOf(from)), path));
}

/** On a narrow screen a row is a card, in which each cell is named by its column. */
function labelCells(tokens) {
  let headings;
  let column;
  tokens.forEach((token, index) => {
    if (token.type === 'thead_open') headings = [];
    if (token.type === 'tr_open') column = 0;
    if (token.type === 'th_open') headings.push(textOf(tokens[index + 1]));
    if (token.type === 'td_open') token.attrSet('data-label', headings[column++]);
  });
}

/** Gives each heading its id, and the text up to the next. */
function sectionsOf(tokens) {
  const sections = [];
  tokens.forEach((token, index) => {
    const before = tokens[index - 1];
    if (before?.type === 'heading_open') {
      const heading = textOf(token);
      before.attrSet('id', anchorOf(heading));
      sections.push({ heading, anchor: anchorOf(heading), tag: before.tag, text: '' });
    } else if (token.type === 'inline') sections.at(-1).text += `${textOf(token)} `;
  });
  return sections;
}

const markdown = new MarkdownIt();

markdown.renderer.rules.fence = (tokens, index, _options, { name, top, examples }) => {
  const { info: language, content } = tokens[index];
  const code = content.trimEnd();
  const caption = CAPTIONS[language] ?? 'Code';
  const page = examplePage(language, code);
  if (!page) return listing(caption, code, ['copy']);
  const file = `examples/${name}-${Object.keys(examples).length + 1}.html`;
  const title = tokens.slice(0, index).findLastIndex(({ type }) => type === 'heading_open') + 1;
  const hasInspector = code.includes('springwire.inspector.js');
  const canInspect = language === 'html' && !hasInspector && !code.includes('springwire.compat.js');
  examples[file] = page;
  return `<div class="example${hasInspector ? ' roomy' : ''}">
    <iframe src="${top}manual/${file}" title="Example: ${escape(textOf(tokens[title]))}" loading="lazy"></iframe>
    ${listing(caption, code, [...(canInspect ? ['inspect'] : []), 'replay', 'copy'])}
  </div>`;
};

/** `path` is from the top of the repository, and `top` leads from its page to demo/. */
export function renderPage(path, source, top) {
  const tokens = markdown.parse(source.replace(/^<!-- (Generated|End of the gen).*-->$/gm, ''), {});
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    if (token.type === 'link_open') relink(token, 'href', path);
    if (token.type === 'image') relink(token, 'src', path);
    if (token.type === 'code_inline' && SHORT_NAME.test(token.content))
      token.attrSet('class', 'name');
  }
  labelCells(tokens);
  const sections = sectionsOf(tokens);
  const context = { name: posix.basename(path, '.md'), top, examples: {} };
  const body = markdown.renderer.render(tokens, markdown.options, context);
  return { body, sections, examples: context.examples };
}

/** The headings of a page, each with the links that are listed under it. */
export function listedLinks(source) {
  const groups = [];
  markdown.parse(source, {}).forEach((token, index, tokens) => {
    if (token.tag === 'h2' && token.nesting > 0)
      groups.push({ heading: textOf(tokens[index + 1]), links: [] });
    const [link, label] = token.children ?? [];
    if (link?.type === 'link_open')
      groups
        .at(-1)
        .links.push({ path: link.attrGet('href'), label: label.content, summary: textOf(token) });
  });
  return groups;
}
