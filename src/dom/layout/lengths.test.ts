import { expect } from '@open-wc/testing';
import { resolveLength } from './lengths.js';

describe('A computed length', () => {
  for (const [computed, px] of Object.entries({
    '12px': 12,
    '25%': 50,
    'calc(10% - 5px)': 15,
    auto: 0,
  }))
    it(`${computed} is ${px} px of 200`, () => expect(resolveLength(computed, 200)).to.equal(px));
});
