// Attribute text as people really type it, and as editors leave it.
import { expect } from '@open-wc/testing';
import { captureWarnings, mount } from '../../test/helpers/page.js';
import '../define.js';

type Case = [tag: string, attribute: string];

const NUMBER: Case = ['spring-value', 'initial-velocity'];
const FRACTION: Case = ['reveal-on-view', 'threshold'];
const TIME: Case = ['tween-value', 'delay'];
const BOOLEAN: Case = ['reveal-on-view', 'once'];
const KEYWORD: Case = ['reveal-on-view', 'preset'];
const LIST: Case = ['tween-value', 'values'];
const VALUE: Case = ['spring-value', 'to'];
const NAME: Case = ['spring-value', 'name'];
const PLACE: Case = ['tween-value', 'at'];
const MEDIA: Case = ['tween-value', 'media'];

/** Each text in a row is read as the row's value. */
const ACCEPTED: [Case, value: unknown, ...texts: string[]][] = [
  [
    NUMBER,
    0.5,
    '0.5',
    '.5',
    '0,5',
    ',5',
    '5e-1',
    '0,500',
    ' 0.5\n',
    '\u00a00.5\u00a0',
    '“0.5”',
    '”0.5″',
    "' 0.5 '",
  ],
  [NUMBER, 2, '+2', '2.', '02'],
  [NUMBER, 1000, '1e3', '1E3'],
  [NUMBER, -3, '-3', '−3', '–3', '—3', '‘−3’'],
  [FRACTION, 0.5, '50%', '50 %', '0,5'],
  [TIME, 600, '600', '600ms', '0.6s', '.6S', '0,6 s', '600\u00a0MS'],
  [TIME, 0, '0', '0s'],
  [TIME, 5, '5ms'],
  [BOOLEAN, true, '', 'once', 'true', '1', 'Yes'],
  [BOOLEAN, false, 'false', 'FALSE', '0', 'no', 'Off', ' “false” '],
  [
    KEYWORD,
    'slide-left',
    'slide-left',
    'slideLeft',
    'slide_left',
    'Slide Left',
    'SLIDE–LEFT',
    '«slide-left»',
  ],
  [KEYWORD, 'myEntrance', 'myEntrance'],
  [
    LIST,
    [0, 10, -5],
    '0, 10, -5',
    '0,10,-5',
    '0 10 −5',
    '0|10|-5',
    '0, 10, -5,',
    '"0", "10", "-5"',
  ],
  [LIST, [0, 5], '0,5'],
  [LIST, [0.5, 1.5], '0,5 | 1,5'],
  [LIST, ['rgb(0, 0, 0)', 'teal'], 'rgb(0, 0, 0), teal', 'rgb(0, 0, 0) | teal'],
  [
    LIST,
    ['0 0 red, 0 0 blue', '1px 1px red, 2px 2px blue'],
    '0 0 red, 0 0 blue | 1px 1px red, 2px 2px blue',
  ],
  [VALUE, '-1.5em', '-1.5em', '−1,5em'],
  [NAME, '--myValue', '--myValue', ' "--myValue" '],
  [PLACE, 500, '0.5s', '500', '0,5s'],
  [PLACE, '+200', '+200', '+0.2s'],
  [PLACE, '<', '<', 'With'],
  [MEDIA, '(min-width: 48em)', '“(min-width: 48em)”'],
  [MEDIA, '(hover) and (width < calc(1px + 1em))', '(hover) and (width < calc(1px + 1em))'],
  [MEDIA, 'screen and (hover), print', 'screen and (hover), print'],
];

/** These are read too, with a warning that they may not mean what was meant. */
const DOUBTFUL: [Case, text: string, value: unknown, cause: string][] = [
  [TIME, '0.6', 0.6, 'seconds need an "s"'],
  [PLACE, '+2', '+2', 'seconds need an "s"'],
  [LIST, '0, 12,000', [0, 12, 0], 'a comma always separates'],
];

const REFUSED: [Case, ...texts: string[]][] = [
  [NUMBER, '1,000', '', 'fast', '5px', '50%', 'NaN', 'Infinity', '1e999', '0x10', '1 2', '1.2.3'],
  [FRACTION, '15', '-0.1'],
  [TIME, '-1', '2min', '1,000'],
  [['tween-value', 'repeat'], '1.5', '-1'],
  [['tween-value', 'easing'], 'bouncy', 'cubic-bezier(2, 0, 0, 1)'],
  [['tween-value', 'range'], '0, 2, 1', '0, 1e-320', '1'],
  [['spring-value', 'spring'], 'soggy', 'constructor'],
  [['spring-value', 'mass'], '0'],
  [['scroll-progress', 'offset'], 'start', 'top bottom, bottom top'],
  [
    VALUE,
    'url(a.png)',
    'URL(a.png)',
    'image-set("a.png" 1x)',
    'src("a.png")',
    '\\75rl(a.png)',
    '1,000',
    'NaN',
  ],
  [LIST, '0', '0,,1', '0, url(a.png)', Array(1001).fill(1).join()],
  [NAME, 'no-such-property', '--'],
  [MEDIA, 'wide', '(min-width 48em)', '(min-width: 48)'],
];

async function read([tag, attribute]: Case, text?: string) {
  const element = document.createElement(tag);
  if (text !== undefined) element.setAttribute(attribute, text);
  (await mount('<div hidden></div>')).append(element);
  await element.updateComplete;
  return element[attribute.replace(/-./g, (pair) => pair[1].toUpperCase())];
}

describe('Attribute text', () => {
  const warnings = captureWarnings();

  for (const [kind, value, ...texts] of ACCEPTED) {
    it(`gives ${kind[1]} the value ${JSON.stringify(value)}, however it is typed`, async () => {
      for (const text of texts) expect(await read(kind, text), text).to.deep.equal(value);
      expect(warnings).to.deep.equal([]);
    });
  }

  for (const [kind, text, value, cause] of DOUBTFUL) {
    it(`is read with a warning in ${kind[1]}="${text}"`, async () => {
      expect(await read(kind, text)).to.deep.equal(value);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain(cause);
    });
  }

  for (const [kind, ...texts] of REFUSED) {
    it(`that ${kind[1]} does not accept gets one warning, and the default applies`, async () => {
      const fallback = await read(kind);
      for (const text of texts) {
        const value = await read(kind, text);
        // The name of a spring is kept, as a script may yet register it.
        if (kind[1] !== 'spring') expect(value, text).to.deep.equal(fallback);
        expect(warnings, text).to.have.length(1);
        expect(warnings.pop()).to.contain(
          `<${kind[0]}> ${kind[1]} is "${text.slice(0, 80)}", but must be `,
        );
      }
    });
  }

  it('may be 10,000 characters long, and a list may have 1,000 entries', async () => {
    expect(await read(NUMBER, '7'.padEnd(10_000))).to.equal(7);
    expect(await read(LIST, Array(1000).fill(1).join())).to.have.length(1000);
    expect(await read(NUMBER, '7'.padEnd(10_001))).to.equal(0);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('at most 10000 characters').and.have.length.below(200);
  });
});
