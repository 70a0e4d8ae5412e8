import { commonOptions, targetOption } from '../../options/common.js';
import { keyword, number } from '../../options/kinds.js';
import { option, type Kind } from '../../options/option.js';
import { springOptions } from '../../options/spring.js';

const share = number('', (value) => value > 0 && value < 1);

const rate: Kind<number | 'normal' | 'fast'> = {
  accepts: 'normal, fast or a number strictly between 0 and 1',
  parse: (given, note) =>
    share.parse(given, note) ?? keyword(['normal', 'fast']).parse(given, note),
};

export const options = {
  /** The direction of scrolling. */
  axis: option(keyword(['x', 'y']), 'x'),
  /** How soon a fling slows down: `normal`, `fast`, or the share of its speed that it keeps each ms. Closer to 1 glides further. */
  rate: option(rate, 'normal'),
  ...springOptions,
  ...targetOption,
  ...commonOptions,
};
