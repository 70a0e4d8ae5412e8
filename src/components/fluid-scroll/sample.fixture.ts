import { CHILD, QUICK, type Sample } from '../../../test/helpers/samples.js';

/** Its progress when the motion that `stir` asked for began. */
let startedAt: number | undefined;

export const sample: Sample = {
  attributes: `axis="y" style="height: 40px" ${QUICK}`,
  option: ['rate', 'Fast', 'fast'],
  resting: { '--overscroll': '0px' },
  stir(element) {
    const progress = element.channels.progress.get();
    startedAt = undefined;
    element.addEventListener('motionstart', () => (startedAt = progress), { once: true });
    element.scrollToPage(element.scrollTop ? 0 : 1);
  },
  // The method moves it even if the effect was never applied, but then nothing tracks its progress.
  hasAnswered: (element) =>
    startedAt !== undefined && element.channels.progress.get() !== startedAt,
  placements: [`<fluid-scroll>${CHILD}</fluid-scroll>`],
};
