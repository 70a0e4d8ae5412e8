import { expect } from '@open-wc/testing';
import { length } from '../components/drag-inertia/options.js';
import { amount, anyNumber, fraction, pixels, positive, time } from './kinds.js';
import { brokenLimit } from './limits.js';
import { cssValue } from './list-kinds.js';
import type { Kind } from './option.js';
import { margin, name, orderedNumbers, scrubOffset, selector, stops } from './rare-kinds.js';
import { readOption } from './read-option.js';

const nested = (depth: number): string => `${':is('.repeat(depth)}a${')'.repeat(depth)}`;

const REFUSED: [Kind<unknown>, string, RegExp][] = [
  [time, '1,000', /Write `1000`/],
  [positive, '1 000 000', /Write `1000000`/],
  [cssValue, '12,000', /Write `12000`/],
  [anyNumber, '-2e9', /larger than 1,000,000,000\./],
  [time, '2000000s', /larger than 1,000,000\./],
  [length, '2e9px', /larger than 1,000,000,000\./],
  [orderedNumbers, '0, 1e10', /larger than 1,000,000,000\./],
  [stops, '0, 1e16', /larger than 1,000,000,000,000,000\./],
  [margin, '0 1000000px', /larger than 999,999\./],
  [amount, '1e-12', /too near to 0/],
  [scrubOffset, `start ${1 / 3}, end start`, /at most 15 characters/],
  [time, '-200', /negative/],
  [pixels, '2rem', /unit `rem`/],
  [stops, '0, url(a.png)', /`url\(` is refused/],
  [cssValue, '1px !important', /`!`/],
  [stops, '0px, auto', /`auto` cannot move/],
  [name, '3d', /no digit first/],
  [selector, nested(6), /too deep/],
  [selector, 'a >> b', /cannot read it/],
];

describe('A refusal', () => {
  for (const [kind, text, cause] of REFUSED)
    it(`of ${text} names its cause`, () => expect(brokenLimit(kind, text)).to.match(cause));

  it('blames no limit that was kept', () => {
    expect(brokenLimit(time, '1000')).to.equal(undefined);
    expect(brokenLimit(time, 'long')).to.equal(undefined);
    for (const text of ['2e9', '1,000']) expect(brokenLimit(fraction, text)).to.equal(undefined);
  });

  it('of a selector states the depth that is taken', () => {
    expect(readOption(selector, 'target', nested(5))).to.equal(nested(5));
    expect(() => readOption(selector, 'target', nested(6))).to.throw(/at most 5 brackets deep/);
  });
});
