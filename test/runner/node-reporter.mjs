import { Transform } from 'node:stream';
import { tally } from './tally.mjs';

/** A node:test reporter that prints nothing, and adds each test to the tally. */
export default new Transform({
  writableObjectMode: true,
  transform({ type, data }, _encoding, next) {
    if ((type === 'test:pass' || type === 'test:fail') && data.details.type !== 'suite') {
      const ran = type === 'test:pass' ? 'passed' : 'failed';
      tally([data.skip || data.todo ? 'skipped' : ran]);
    }
    next();
  },
});
