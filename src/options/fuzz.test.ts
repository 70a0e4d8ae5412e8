import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { flush, useManualTime } from '../../test/helpers/core.js';
import { captureWarnings, mount } from '../../test/helpers/page.js';
import { check, checkAsync } from '../../test/helpers/property.js';
import '../define.js';
import { EFFECTS } from '../components/list.js';
import { parseOffset } from '../dom/scroll/offset.js';
import { advance } from '../index.js';
import { type Option } from './option.js';
import { readOption } from './read-option.js';
import { LONGEST_TEXT } from './text.js';

const NUMBERS = [
  '0',
  '1',
  '-1',
  '2',
  '.5',
  '0,5',
  '0.999999',
  '1e-9',
  '1e-320',
  '1e9',
  '-1e9',
  '1e15',
  '1e999',
];
const WORDS = [
  '',
  'px',
  '%',
  's',
  'deg',
  'red',
  '#0f08',
  'infinite',
  'none',
  'start',
  'end',
  'x',
  'view',
  'wobbly',
  'clamp',
  'opacity',
  'div',
  '*',
  '--x',
  '__proto__',
  'constructor',
];
const MARKS = [
  ',',
  ', ',
  ' ',
  '|',
  '(',
  ')',
  '"',
  "'",
  '“',
  '−',
  '+',
  '.',
  '\\',
  'rgb(',
  'calc(',
  'steps(',
  'linear(',
  'cubic-bezier(',
];

const number = fc.constantFrom(...NUMBERS);
const word = fc.constantFrom(...WORDS);
const amount = fc.tuple(number, fc.constantFrom('', '', 'px', '%')).map((parts) => parts.join(''));
const text = fc.oneof(
  number,
  word,
  fc.array(fc.oneof(number, amount), { minLength: 2, maxLength: 3 }).map((each) => each.join(', ')),
  fc
    .array(fc.constantFrom(...NUMBERS, ...WORDS, ...MARKS), { maxLength: 8 })
    .map((each) => each.join('')),
  fc.string({ unit: 'binary', maxLength: 8 }),
);

/** Each distinct way of reading, with the name of an option that has it. */
const KINDS = new Map<unknown, [string, Option]>(
  EFFECTS.flatMap(({ options }) => Object.entries(options)).map((entry) => [entry[1].parse, entry]),
);
const ignore = () => {};

describe('Any attribute text', () => {
  useManualTime();
  captureWarnings();

  it('is either refused with a warning, or read as something that is not NaN', () => {
    check(
      fc.property(text, (given) => {
        for (const [name, option] of KINDS.values()) {
          let isWarned = false;
          const value = readOption(
            Object.create(option, { verify: {} }),
            name,
            given,
            () => (isWarned = true),
          );
          if (value === undefined ? !isWarned : [value].flat().some(Number.isNaN))
            throw new Error(name);
        }
      }),
      500,
    );
  });

  it('gives a scroll offset of finite numbers, or none', () => {
    const edge = fc.oneof(amount, fc.constantFrom('start', 'center', 'end'), text);
    check(
      fc.property(edge, edge, edge, edge, (first, second, third, fourth) => {
        const numbers = parseOffset(`${first} ${second}, ${third} ${fourth}`)?.flat(2);
        return !numbers || (numbers.length === 8 && numbers.every(Number.isFinite));
      }),
      1000,
    );
  });

  // Nothing is timed: a reader that was quadratic would need minutes, and so fail by its time limit.
  it('is read in a time that grows only with its length', () => {
    for (const unit of ['1', ' ', '1,', '1 ', '.', '(', '"', 'a', '-', '1e']) {
      const given = `1${unit.repeat(100_000 / unit.length)}?`;
      for (const [, option] of KINDS.values()) option.parse(given, ignore);
    }
  });

  it('is refused unread past the limit', () => {
    const kind = { accepts: 'anything', parse: () => expect.fail('It was read.') };
    expect(readOption(kind, 'name', 'a'.repeat(LONGEST_TEXT + 1), ignore)).to.equal(undefined);
  });

  for (const { tag, options } of EFFECTS) {
    // Mostly text that is accepted, which is what reaches the effect.
    const settingOf = ([name, option]: [string, Option]) => {
      const isAccepted = (given: string) => option.parse(given, ignore) !== undefined;
      const accepted = fc.sample(text, { seed: 1, numRuns: 150 }).filter(isAccepted);
      return fc.tuple(fc.constant(name), fc.constantFrom('?', ...accepted));
    };

    it(`neither makes <${tag}> throw nor write NaN`, async () => {
      const setting = fc.oneof(
        ...Object.entries(options)
          .filter(([name]) => !/^(disabled|target)$/.test(name))
          .map(settingOf),
      );
      const stage = await mount('<div></div>');
      const errors: unknown[] = [];
      const { error } = console;
      console.error = (reason) => errors.push(reason);
      await checkAsync(
        fc.asyncProperty(
          fc.array(setting, { minLength: 2, maxLength: 12, size: 'max' }),
          async (settings) => {
            const element: any = document.createElement(tag);
            element.innerHTML = '<div>Content</div>';
            stage.replaceChildren(Object.assign(element, Object.fromEntries(settings)));
            await element.updateComplete;
            await flush();
            for (const ms of [0, 16, 5000]) {
              advance(ms);
              const values = Object.values<any>(element.channels).map((channel) => channel.get());
              expect(`${element.outerHTML} ${values}`).not.to.match(/NaN|Infinity|undefined/);
            }
            expect(errors.splice(0)).to.deep.equal([]);
          },
        ),
        40,
      ).finally(() => (console.error = error));
    });
  }
});
