// What stands around the text of a page: the site's frame, the search and the navigation.
import { fromLanding } from '../../demo/site/frame.mjs';
import { escape } from '../../demo/site/highlight.mjs';

const list = (items, render) => items.map(render).join('\n');

export function manualPage({ file, top, body, sections }, groups) {
  const here = sections.filter(({ tag }) => tag === 'h2');
  const sectionLink = ({ anchor, heading }) =>
    `<li><a href="#${anchor}">${escape(heading)}</a></li>`;
  const link = (to, more = '') =>
    `<a href="${top}manual/${to.file}"${more}>${escape(to.label)}</a>`;
  const item = (to) =>
    to.file === file
      ? `<li>${link(to, ' aria-current="page"')}<ul>${list(here, sectionLink)}</ul></li>`
      : `<li>${link(to)}</li>`;
  const all = groups.flatMap(({ links }) => links);
  const next = all[all.findIndex((each) => each.file === file) + 1];
  return `<!doctype html>
<html id="page" lang="en">
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>${escape(sections[0].heading)} · Springwire</title>
<link rel="icon" href="${top}site/icon.svg" />
<link rel="stylesheet" href="${top}site/site.css" />
<link rel="stylesheet" href="${top}site/manual.css" />
<script src="${top}site/motion-switch.js"></script>
<script src="${top}site/copy-button.js"></script>
<script src="${top}site/example-buttons.js"></script>
<script src="${top}../dist/springwire.auto.js"></script>
</head>
<body>
<a class="skip-link button" href="#main">Skip to the text</a>
${fromLanding('header', 'manual', top)}
<div class="manual">
<nav aria-label="Manual">
<form role="search">
<input type="search" aria-label="Search the manual" placeholder="Search the manual" autocomplete="off" />
<p role="status"></p>
<ol></ol>
</form>
<details open>
<summary>Contents</summary>
${list(groups, ({ heading, links }) => `<p>${escape(heading)}</p><ul>${list(links, item)}</ul>`)}
</details>
</nav>
<script src="${top}site/manual-navigation.js"></script>
<main id="main">
${body}
${next ? `<p class="next">Next: ${link(next)}</p>` : ''}
</main>
</div>
${fromLanding('footer', 'manual', top)}
</body>
</html>
`;
}
