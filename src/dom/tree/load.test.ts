import { expect } from '@open-wc/testing';
import { flush } from '../../../test/helpers/core.js';
import { mount, mountParts, until } from '../../../test/helpers/page.js';
import { adoptPage, afterFiles, isHeldBySheet, isLoaded, wasShown, whenLoaded } from './load.js';

describe('The loading of the page', () => {
  before(() => until(isLoaded));
  const isShownInPass = (element: Element) => {
    let isShown = false;
    adoptPage(() => (isShown = wasShown(element)));
    return isShown;
  };

  it('is told after the running script, to those who have not stopped waiting', async () => {
    const heard: string[] = [];
    whenLoaded(() => heard.push('kept'));
    whenLoaded(() => heard.push('stopped'))();
    expect(heard).to.deep.equal([]);
    await flush();
    expect(heard).to.deep.equal(['kept']);
  });

  it('waits for no files when there is no loader', () => {
    expect(afterFiles(() => {})).to.equal(false);
  });

  it('counts painted content as shown, but only during a first pass', async () => {
    const element = await mount('<p>Text</p>');
    await until(() => performance.getEntriesByType('paint').length);
    expect([isShownInPass(element), wasShown(element)]).to.deep.equal([true, false]);
  });

  it('does not count it as shown while our style sheet holds content back', async () => {
    const { own } = await mountParts(
      '<style>@keyframes springwire-wait { to { opacity: 0 } }</style><p id="own" style="animation: springwire-wait 999s">Text</p>',
    );
    expect([isHeldBySheet(), isShownInPass(own)]).to.deep.equal([true, false]);
  });
});
