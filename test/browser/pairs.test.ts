// Each tag inside each other one, and each two on one element.
import { expect } from '@open-wc/testing';
import { SAMPLES } from 'every-sample';
import '../../src/define.js';
import { registry } from '../../src/runtime/registry.js';
import { captureWarnings, frames, mount, until, useBarePage } from '../helpers/page.js';
import { asPairs } from '../helpers/samples.js';

/** It acts on the page, and has no place in it. */
const TAGS = Object.keys(SAMPLES).filter((tag) => tag !== 'smooth-scroll');
const CONTENT = '<p class="chosen" style="margin: 0">Sold 120 hats</p>';

/** How each is told to play, where its sample waits for a script. */
const attributesOf = (tag) => (SAMPLES[tag].attributes ?? '').replace('trigger="manual"', '');
const asTag = (tag, content) => `<${tag} ${attributesOf(tag)}>${content}</${tag}>`;
const asData = (tag) => `data-${tag}="${asPairs(attributesOf(tag))}"`;

const hostsOf = (element) => [...registry().running].filter((host) => host.element === element);

function isSeen(element) {
  for (let box = element; box; box = box.parentElement)
    if (Number(getComputedStyle(box).opacity) < 1) return false;
  return element.checkVisibility({ visibilityProperty: true });
}

describe('Each pair of effects', () => {
  useBarePage();
  const warnings = captureWarnings();
  const errors = [];
  const { error } = console;
  beforeEach(() => (console.error = (...parts) => errors.push(parts.join(' '))));
  afterEach(() => {
    console.error = error;
    expect(errors.splice(0), 'errors').to.deep.equal([]);
  });

  for (const outer of TAGS) {
    it(`starts, rests and shows its content, with <${outer}> around each, and beside each`, async () => {
      const markups = TAGS.flatMap((inner) => [
        asTag(outer, asTag(inner, CONTENT)),
        ...(inner > outer ? [`<div ${asData(outer)} ${asData(inner)}>${CONTENT}</div>`] : []),
      ]);
      // All lie in one place, and so in view. The first paragraph is for a box to match.
      const cell = (markup) =>
        `<div style="position: absolute; top: 0; width: 300px">${CONTENT}${markup}</div>`;
      const page = await mount(`<div style="height: 2000px">${markups.map(cell).join('')}</div>`);
      const faults = () =>
        [...page.children].flatMap(({ lastElementChild: element }, index) => {
          const hosts = [element, element.firstElementChild].flatMap(hostsOf);
          const content = element.querySelector('.chosen');
          const isInBox = content.closest(
            'spring-box[data-unmatched],[data-spring-box][data-unmatched]',
          );
          const fault =
            (hosts.length !== 2 && 'has not started') ||
            (hosts.some((host) => host.isMoving) && 'does not rest') ||
            (content.textContent !== 'Sold 120 hats' && 'has other text') ||
            (!isSeen(content) && !isInBox && 'is hidden');
          return fault ? `${fault}: ${markups[index]}` : [];
        });
      await frames(4);
      await until(() => !faults().length, 5000).catch(() => {});
      expect(faults().join('\n')).to.equal('');
      expect(warnings.filter((text) => !/must match an element/.test(text))).to.deep.equal([]);
    });
  }

  for (const inner of TAGS) {
    const { attributes, hasAnswered, stir } = SAMPLES[inner];
    it(`lets <${inner}> answer inside all the others that leave it in its place`, async () => {
      const OWN_VIEW = [
        'fluid-scroll',
        'parallax-scene',
        'scroll-track',
        'spring-box',
        'motion-marquee',
      ];
      // In a sequence, it is the sequence that answers.
      const around = TAGS.filter((tag) => ![inner, 'motion-sequence', ...OWN_VIEW].includes(tag));
      const content = `<${inner} id="inner" ${attributes}><div style="height: 100px">Content</div></${inner}>`;
      const page = await mount(
        `<div style="width: 400px; height: 3000px; padding-top: 100px">${around.reduce(
          (markup, tag) =>
            tag === 'motion-clock' ? `<${tag}>${markup}</${tag}>` : asTag(tag, markup),
          content,
        )}</div>`,
      );
      const element = page.querySelector('#inner');
      await frames(4);
      await until(() => !page.querySelector('[data-moving]'));
      let hasMoved = false;
      element.addEventListener('motionstart', () => (hasMoved = true));
      await stir(element);
      await until(() => hasAnswered?.(element) ?? hasMoved, 5000);
      await until(() => isSeen(element.firstElementChild), 5000);
    });
  }
});
