import { expect } from '@open-wc/testing';
import { frames, mountParts, until } from '../../../test/helpers/page.js';
import { senseByEvents } from './event-sensor.js';

describe('The sensor of ordinary elements', () => {
  let looks = 0;
  let stop: () => void;
  afterEach(() => stop());
  async function sense() {
    const { own } = await mountParts(
      '<input id="own" style="position: fixed; right: 0; bottom: 0">',
    );
    looks = 0;
    stop = senseByEvents(own, ['--aim'], () => looks++);
    return own;
  }

  it('looks again after an ancestor’s class changes, and after focus', async () => {
    const own = await sense();
    own.parentElement.className = 'open';
    await until(() => looks === 1);
    own.focus();
    await until(() => looks === 2);
  });

  it('passes over inline styles, but for those that it was asked about', async () => {
    const own = await sense();
    own.style.opacity = '0.5';
    await frames(3);
    expect(looks).to.equal(0);
    own.style.setProperty('--aim', '1');
    await until(() => looks);
  });

  it('drops a look that is due when it is stopped', async () => {
    const own = await sense();
    own.dispatchEvent(new Event('input'));
    stop();
    await frames(3);
    expect(looks).to.equal(0);
  });
});
