import { expect } from '@open-wc/testing';
import { flush } from '../../../test/helpers/core.js';
import { mount } from '../../../test/helpers/page.js';
import { setStyle } from './inline-styles.js';
import { Claims, ledgerOf } from './ledger.js';

describe('The ledger', () => {
  const [one, other] = [new Claims(), new Claims()];
  afterEach(() => [one, other].forEach((claims) => claims.releaseAll()));

  it('keeps a marker while any effect wants it, and puts it back when it is wiped', async () => {
    const element = await mount('<p></p>');
    one.mark(element, 'data-on', true);
    other.mark(element, 'data-on', false);
    element.removeAttribute('data-on');
    await flush();
    expect(element.hasAttribute('data-on')).to.equal(true);
    one.mark(element, 'data-on');
    expect(element.hasAttribute('data-on')).to.equal(false);
  });

  it('changes one of its own values for another, and leaves the author’s', async () => {
    const element = await mount('<p tabindex="3" data-way="back"></p>');
    one.mark(element, 'tabindex=0', true);
    one.mark(element, 'data-way=forward', true);
    one.mark(element, 'data-way=back', false);
    await flush();
    expect([element.tabIndex, element.dataset.way]).to.deep.equal([3, 'forward']);
  });

  it('shows the last wish for a style, and in the end what the author last wrote', async () => {
    const element = await mount('<p style="opacity: 0.9"></p>');
    setStyle(one, element, 'opacity', 0.1);
    setStyle(other, element, 'opacity', 0.2);
    element.style.setProperty('opacity', '0.8', 'important');
    await flush();
    expect(element.style.opacity).to.equal('0.2');
    other.releaseAll();
    expect(element.style.opacity).to.equal('0.1');
    one.releaseAll();
    expect(element.style.cssText).to.equal('opacity: 0.8 !important;');
  });

  it('tells its listeners of others’ changes, and not of our styles coming and going', async () => {
    const element = await mount('<p></p>');
    let calls = 0;
    one.mark(element, 'data-on', false);
    ledgerOf(element)!.listeners.add(() => calls++);
    for (const value of ['1px', '2px', '2.0px', undefined]) setStyle(one, element, 'top', value);
    await flush();
    expect([calls, element.hasAttribute('style')]).to.deep.equal([0, false]);
    element.style.color = 'red';
    await flush();
    expect(calls).to.equal(1);
  });

  it('lets go of one element, and then holds nothing for it', async () => {
    const [kept, dropped] = (await mount('<div><p></p><p></p></div>')).children;
    for (const element of [kept, dropped]) one.mark(element, 'data-on', true);
    one.releaseAll(dropped);
    expect([kept.outerHTML, dropped.outerHTML]).to.deep.equal(['<p data-on=""></p>', '<p></p>']);
    expect(ledgerOf(dropped)).to.equal(undefined);
  });
});
