import { expect } from '@open-wc/testing';
import { useManualTime } from '../../../test/helpers/core.js';
import { cssNumber, expectStyles, mountParts, until } from '../../../test/helpers/page.js';
import '../../define.js';
import { advance, registerPreset } from '../../index.js';

async function entering(preset: string, css = '', style = '') {
  const { tag } = await mountParts(`<style>${css}</style>
    <reveal-on-view id="tag" preset="${preset}" duration="100" easing="linear" style="${style}">Text</reveal-on-view>`);
  await until(() => tag.hasAttribute('data-revealed'));
  return tag;
}

describe('An @keyframes preset', () => {
  useManualTime();
  const TURN = `@property --turn { syntax: '<angle>'; inherits: false; initial-value: 0deg }
    #tag { rotate: var(--turn); --twice: calc(2 * var(--turn)) }`;

  for (const [body, style, quarter] of [
    ['from { --turn: 80deg }', '', 60],
    ['from { --turn: 80deg }', '--turn: 40deg; --other: 1', 70],
    ['from { --turn: 80deg; opacity: 0 } to { --turn: 40deg }', '', 70],
    ['0% { --turn: 0deg } 50% { --turn: 80deg } 100% { --turn: 0deg }', '', 40],
    ['0% { --turn: 80deg } 25% { opacity: 0.5 }', '', 60],
    ['50% { --turn: 80deg }', '', 40],
  ] as const) {
    it(`moves a registered custom property by { ${body} }, from "${style}"`, async () => {
      const tag = await entering('turn', `${TURN} @keyframes turn { ${body} }`, style);
      advance(25);
      expect(cssNumber(tag, 'rotate')).to.be.closeTo(quarter, 0.01);
      advance(75);
      expect(tag.style.getPropertyValue('--turn')).to.equal(style && '40deg');
      expect(tag.getAnimations()).to.have.length(0);
    });
  }
});

describe('A fade', () => {
  useManualTime();
  registerPreset('scripted', { keyframes: [{ opacity: 0 }, { opacity: 1 }] });

  for (const preset of ['fade', 'fade-up', 'blur-in', 'styled', 'scripted']) {
    it(`is painted from the first frame of ${preset}, to count as the largest paint`, async () => {
      const tag = await entering(preset, '@keyframes styled { from { opacity: 0 } }');
      expect(cssNumber(tag, 'opacity')).to.equal(0.01);
    });
  }
});

describe('A built-in preset', () => {
  useManualTime();

  const STARTS = {
    'fade-left': { translate: '24px', opacity: '0.01' },
    'fade-right': { translate: '-24px' },
    'wipe-up': { clipPath: 'inset(100% -64px 0px)', opacity: '1' },
    'wipe-down': { clipPath: 'inset(0px -64px 100%)' },
    'wipe-left': { clipPath: 'inset(-64px 0px -64px 100%)' },
    wipeRight: { clipPath: 'inset(-64px 100% -64px 0px)' },
    rise: { translate: '0px 100%', clipPath: 'inset(0px -64px 100%)', opacity: '1' },
    'zoom-in': { scale: '0.6' },
  };
  for (const [preset, start] of Object.entries(STARTS)) {
    it(`starts as ${preset} should, widens no page, and leaves nothing`, async () => {
      const tag = await entering(preset);
      expectStyles(tag, start);
      expect(document.documentElement.scrollWidth).to.be.at.most(innerWidth);
      advance(100);
      expectStyles(tag, { clipPath: 'none', translate: 'none', opacity: '1' });
    });
  }

  for (const [preset, entry, sign] of [
    ['flip-up', 'm23', -1],
    ['flip-down', 'm23', 1],
    ['flip-left', 'm31', -1],
    ['flip-right', 'm31', 1],
  ] as const) {
    it(`turns from the right side in ${preset}`, async () => {
      const { transform } = getComputedStyle(await entering(preset));
      expect(new DOMMatrix(transform)[entry]).to.be.closeTo(sign, 1e-6);
    });
  }

  it('gives way to an @keyframes that the author has named so', async () => {
    const tag = await entering('zoomIn', '@keyframes zoomIn { from { rotate: 9deg } }');
    expectStyles(tag, { rotate: '9deg', scale: 'none' });
  });
});
