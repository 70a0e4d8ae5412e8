import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { expectRefusal } from '../../test/helpers/core.js';
import { between, check } from '../../test/helpers/property.js';
import { rubberBand, unRubberBand } from '../core.js';

describe('the rubber band', () => {
  it("follows iOS's formula, with the sign of the pull", () => {
    expect(rubberBand(100, 500)).to.be.closeTo(49.5495, 1e-4);
    expect(rubberBand(-100, 500)).to.be.closeTo(-49.5495, 1e-4);
  });

  it('stays within its range, and is undone by its inverse', () => {
    check(
      fc.property(between(-1e4, 1e4), between(1, 2000), (pull, range) => {
        expect(Math.abs(rubberBand(pull, range))).to.be.below(range);
        expect(unRubberBand(rubberBand(pull, range), range)).to.be.closeTo(pull, 1e-4);
      }),
    );
  });

  it('has a finite inverse at and past the range', () => {
    expect(unRubberBand(500, 500)).to.be.finite.and.above(500);
    expect(unRubberBand(-900, 500)).to.be.finite.and.below(-500);
  });

  it('gives nothing in a range of no length', () => {
    expect([rubberBand(10, 0), unRubberBand(10, 0)]).to.eql([0, 0]);
  });

  it('names a bad argument', () => {
    expectRefusal(() => rubberBand(NaN, 1), 'offset');
    expectRefusal(() => unRubberBand(1, undefined as any), 'range');
  });
});
