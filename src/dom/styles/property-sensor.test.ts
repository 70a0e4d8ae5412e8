import { expect } from '@open-wc/testing';
import { frames, mount, until } from '../../../test/helpers/page.js';
import { readAim, registerAim, senseBySlot } from './property-sensor.js';

describe('An aim in a custom property', () => {
  it('is not inherited once it is registered, which may be done twice', async () => {
    const parent = await mount('<div style="--test-own:  4px "><p></p></div>');
    const child = parent.firstElementChild;
    expect(readAim(child, '--test-own')).to.equal('4px');
    registerAim(parent, '--test-own');
    registerAim(parent, '--test-own');
    expect([parent, child].map((each) => readAim(each, '--test-own'))).to.deep.equal([
      '4px',
      undefined,
    ]);
  });

  it('is sensed through a slot when it changes, until that is stopped', async () => {
    const element = await mount('<div>Text</div>');
    element.attachShadow({ mode: 'open' }).innerHTML = '<slot></slot>';
    registerAim(element, '--test-aim');
    let seen: string | undefined;
    const stop = senseBySlot(
      element,
      ['--test-aim'],
      () => (seen = readAim(element, '--test-aim')),
    );
    await frames(4);
    element.style.setProperty('--test-aim', '1');
    await until(() => seen === '1');
    stop();
    element.style.setProperty('--test-aim', '2');
    await frames(4);
    expect([seen, element.shadowRoot.adoptedStyleSheets.length]).to.deep.equal(['1', 0]);
  });
});
