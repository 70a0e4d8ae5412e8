// Effects that rewrite text, beside those that watch or copy children.
import { expect } from '@open-wc/testing';
import '../../src/define.js';
import { flush } from '../helpers/core.js';
import { captureWarnings, frames, mount, until, useBarePage } from '../helpers/page.js';

const EFFECTS = [
  'reveal-text="duration: 100"',
  'tween-value="count; duration: 100"',
  'spring-value="text; from: 0; to: 5; duration: 100"',
  'reveal-on-view="stagger; duration: 100"',
  'spring-list="duration: 100"',
  'spring-size="duration: 100"',
  'motion-marquee',
  'reveal-text="preset: scramble; duration: 100"',
  'tween-value="count; roll; duration: 100"',
];
const TEXT = 'Sold 120 hats';
/** Several times what any pair needs, and a fraction of what a fight takes in one frame. */
const MOST_CHANGES = 300;

/** Without the copies of a marquee or a list. */
function textOf(element: Element) {
  const clone = element.cloneNode(true) as Element;
  for (const extra of clone.querySelectorAll('[data-marquee-copy],[data-leaving]')) extra.remove();
  return clone.textContent;
}

/** `tween-value="count; duration: 100"` as a tag. */
function tagOf(effect: string, content: string, more = '') {
  const [name, options = ''] = effect.replaceAll('"', '').split('=');
  const attributes = options.replaceAll(': ', '=').replaceAll(';', '');
  return `<${name} ${attributes} ${more}>${content}</${name}>`;
}

/** An element can have each effect only once. */
const isAlike = (one, other) => one.split('=')[0] === other.split('=')[0];

describe('Two effects', () => {
  useBarePage();
  const warnings = captureWarnings();

  const PLACES = {
    'on one element': (one, other, content) =>
      isAlike(one, other) ? '' : `<div data-${one} data-${other}>${content}</div>`,
    'one inside the other': (one, other, content) =>
      `<div data-${one}><div data-${other}>${content}</div></div>`,
    'on a tag': (one, other, content) =>
      isAlike(one, other) ? '' : tagOf(one, content, `data-${other}`),
    'a tag inside the other': (one, other, content) =>
      `<div data-${one}>${tagOf(other, content)}</div>`,
    'inside a tag': (one, other, content) => tagOf(one, `<div data-${other}>${content}</div>`),
    'a tag inside a tag': (one, other, content) => tagOf(one, tagOf(other, content)),
  };
  for (const [place, markupOf] of Object.entries(PLACES)) {
    for (const one of EFFECTS) {
      it(`come to rest and keep the text, ${place}, with ${one}`, async () => {
        const pairs = EFFECTS.flatMap((other) =>
          [TEXT, `<b>${TEXT}</b>`].map((content) => markupOf(one, other, content)),
        ).filter(Boolean);
        const page = await mount('<div style="width: 300px"></div>');
        const boxes = pairs.map((markup) => {
          const element = page.appendChild(document.createElement('div'));
          const box = { markup, element, changes: 0 };
          const observer = new MutationObserver((records) => (box.changes += records.length));
          observer.observe(element, { childList: true, subtree: true });
          element.style.height = '0';
          element.innerHTML = markup;
          return box;
        });
        await frames(6);
        await until(
          () => !page.querySelector('[data-moving]:not(motion-marquee,[data-motion-marquee])'),
        );
        await frames(6);
        const faults = boxes.filter(
          ({ element, changes }) => changes > MOST_CHANGES || textOf(element) !== TEXT,
        );
        expect(faults.map(({ markup, changes }) => `${markup} ${changes}`).join('\n')).to.equal('');
      });
    }
  }

  it('take turns with the content, and the second says why it waits', async () => {
    const element = await mount(`<div data-tween-value="count">${TEXT}</div>`);
    await frames();
    element.setAttribute('data-motion-marquee', '');
    await frames();
    expect(element.querySelector('[data-marquee-copy]')).to.equal(null);
    expect(`${warnings}`).to.match(/motion-marquee.*another effect already shows text/);
    element.removeAttribute('data-tween-value');
    await flush();
    await until(() => element.querySelector('[data-marquee-copy]'));
    expect(textOf(element)).to.equal(TEXT);
  });
});
