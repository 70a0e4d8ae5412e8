import { commonOptions, targetOption } from '../../options/common.js';
import { flag, keyword, number, timeOrFlag } from '../../options/kinds.js';
import { option, type Kind } from '../../options/option.js';
import { springOptions } from '../../options/spring.js';

const share = number('', (value) => value > 0 && value < 1);

const rate: Kind<number | 'normal' | 'fast'> = {
  accepts: 'normal, fast or a number strictly between 0 and 1',
  parse: (given, note) =>
    share.parse(given, note) ?? keyword(['normal', 'fast']).parse(given, note),
};

const interval = timeOrFlag(4000);

/** XHTML and some editors write a bare attribute with its name as its value. */
const autoplay: typeof interval = {
  accepts: interval.accepts,
  parse: (given, note) => interval.parse(given === 'autoplay' || given, note),
};

export const options = {
  /** The direction of scrolling. */
  axis: option(keyword(['x', 'y']), 'x'),
  /** How soon a fling slows down: `normal`, `fast`, or the share of its speed that it keeps each ms. Closer to 1 glides further. */
  rate: option(rate, 'normal'),
  /** Next at the end goes to the first page, and Previous at the start to the last. */
  rewind: option(flag, false, { needs: ['carousel'] }),
  /** Turns a page this often, and returns from the last to the first. With no value, 4 s. */
  autoplay: option(autoplay, undefined, { needs: ['carousel'] }),
  /** Holds `autoplay`. The play, pause and toggle buttons set it. */
  paused: option(flag, false, { needs: ['carousel'] }),
  ...springOptions,
  ...targetOption,
  ...commonOptions,
};
