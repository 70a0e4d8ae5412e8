// What the manual's search looks through. It is a script, because a page opened as a file cannot fetch.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../run.mjs';

/** Most readers want the earlier parts of the manual, which have the plainer words too. */
const WEIGHTS = { 'Start here': 1.5, 'On your site': 0.6, 'For developers': 0.4 };

export function searchIndex(pages, groups) {
  const sections = pages.flatMap(({ file, sections }) => {
    const isThis = (link) => link.file === file;
    const group = groups.find(({ links }) => links.some(isThis));
    return sections.map(({ heading, anchor, text }, index) => ({
      page: sections[0].heading,
      heading: index ? heading : '',
      summary: index ? '' : group.links.find(isThis).summary,
      link: index ? `${file}#${anchor}` : file,
      weight: WEIGHTS[group.heading] ?? 1,
      text,
    }));
  });
  const library = readFileSync(join(root, 'node_modules/minisearch/dist/umd/index.js'), 'utf8');
  return `${library.replace(/\/\/# source.*/, '')}\nwindow.manualSections = ${JSON.stringify(sections)};\n`;
}
