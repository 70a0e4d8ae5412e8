import { Transform } from 'node:stream';
import { failure, tally } from './tally.mjs';

/** A node:test reporter that prints nothing, and adds each test to the tally. */
export default new Transform({
  writableObjectMode: true,
  transform({ type, data }, _encoding, next) {
    if ((type === 'test:pass' || type === 'test:fail') && data.details.type !== 'suite') {
      if (data.skip || data.todo) tally([{ outcome: 'skipped' }]);
      else if (type === 'test:pass') tally([{ outcome: 'passed' }]);
      else tally([failure(data.file, [data.name], data.details.error)]);
    }
    next();
  },
});
