// What the gallery and the manual share.
import { readFileSync } from 'node:fs';
import { highlight } from './highlight.mjs';

/** The landing page's `header` or `footer`. `top` leads from the page to demo/, and `current` is its part of the site. */
export const fromLanding = (part, current, top = '../') =>
  readFileSync(new URL('../index.html', import.meta.url), 'utf8')
    .match(new RegExp(`<${part} class="site-.*?</${part}>`, 's'))[0]
    .replace(`href="./${current}/index.html"`, '$& aria-current="page"')
    .replaceAll('href="./', `href="${top}`);

const BUTTONS = {
  inspect: '<button type="button" class="small" data-inspect aria-pressed="false">Inspect</button>',
  replay: '<button type="button" class="small" data-replay>Replay</button>',
  copy: '<button type="button" class="small" data-copy aria-live="polite">Copy</button>',
};

export const listing = (caption, code, buttons) => `
  <figure class="listing">
    <figcaption>
      ${caption}
      <span>
        ${buttons.map((name) => BUTTONS[name]).join('\n')}
      </span>
    </figcaption>
    <pre tabindex="0"><code>${highlight(code)}</code></pre>
  </figure>`;
