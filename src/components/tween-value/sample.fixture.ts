import { CHILD, restart, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: 'duration="60" trigger="manual"',
  option: ['repeat-delay', '0.5s', 500],
  resting: { '--tween-value': '1' },
  stir: restart,
  plain: {
    attributes: 'count duration="60" trigger="click"',
    content: '<div style="height: 100px">1,200 readers</div>',
    resting: { '--tween-value': '1200' },
    stir: (element) => element.click(),
  },
  placements: [`<tween-value duration="20">${CHILD}</tween-value>`],
};
