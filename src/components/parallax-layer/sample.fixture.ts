import { CHILD, QUICK, scrollOn, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: QUICK,
  option: ['speed', '-0,5', -0.5],
  resting: { '--parallax-offset': '0px', translate: 'none' },
  stir: scrollOn,
  plain: {
    attributes: 'speed="-0.5"',
    hasAnswered: (element) =>
      scrollY > 0 && getComputedStyle(element).translate === `0px ${scrollY / 2}px`,
  },
  placements: [
    `<parallax-layer speed="-0.4">${CHILD}</parallax-layer>`,
    `<parallax-layer speed="0.3" axis="x" name="--through">${CHILD}</parallax-layer>`,
    `<parallax-layer cover>${CHILD}</parallax-layer>`,
    `<div data-parallax-layer="0.5">${CHILD}</div>`,
  ],
};
